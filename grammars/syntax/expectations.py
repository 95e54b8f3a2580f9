"""A small recurrent network, as data: which forms of a word its sentence leads one to expect."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from wazn.grammars.yamlfile import Place

# A row holds signed bytes, each of which counts this much.
STEP = 1 / 32
LAYERS = "forward", "backward", "context", "query", "option", "key"


class Expectations(NamedTuple):
    """A layer has a row for each output: the weight of each input, and then its bias."""

    features: Mapping[str, bytes]
    layers: Mapping[str, Sequence[bytes]]

    def check(self, place: Place) -> None:
        sizes = {len(row) for row in self.features.values()}
        if len(sizes) != 1:
            raise place.at("features").fault("there must be features, and their rows must have one length")
        if set(self.layers) != set(LAYERS):
            raise place.at("layers").fault(f"the layers are {', '.join(LAYERS)}")
        size, state = sizes.pop(), len(self.layers["forward"]) // 4
        context, option = len(self.layers["context"]), len(self.layers["option"])
        recurrent = 4 * state, size + state
        shapes = recurrent, recurrent, (context, 2 * state), (size, context), (option, size), (size, option)
        for name, (outputs, inputs) in zip(LAYERS, shapes, strict=True):
            if not outputs or [len(row) for row in self.layers[name]] != [inputs + 1] * outputs:
                raise place.at("layers", name).fault(
                    f"this needs {outputs or 'some'} rows of {inputs + 1} bytes"
                )
