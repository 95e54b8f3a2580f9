"""Train the network of expectations to tell each word of the model-written prose from its near misses.

Its neighbours are spoilt a little, as a learner's are, so that the network leans on no one of them.
"""

import sys
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

import near_misses
import numpy as np
import torch
from near_misses import END, START, Prose
from torch import nn

from wazn.grammars.syntax.expectations import STEP, Expectations

SIZE, STATE, OF_A_CONTEXT, OF_AN_OPTION = 40, 64, 96, 48
PASSES, BATCH_WORDS, RATE, DECAY, DROPOUT = 28, 1500, 0.01, 0.03, 0.1
# A lemma or a word that is seen less often has no vector of its own.
FEWEST_OF_A_LEMMA, FEWEST_OF_A_WORD = 18, 250
# The share of words that become a near inflection, and as many a far one; and of pauses that are left out.
_MISINFLECTED, _RUN_ON = 0.025, 0.3
_LONGEST = 42
_NO_SENSE = -1e4


class Rivals:
    """Draws, for each word, one of those that it is listed with; or -1."""

    def __init__(self, lists: Sequence[Sequence[int]], random: np.random.Generator) -> None:
        self._sizes = np.array([len(some) for some in lists])
        self._starts = np.cumsum(self._sizes) - self._sizes
        self._all = np.array([*(one for some in lists for one in some), -1])
        self._random = random

    def draw(self, words: np.ndarray, count: int) -> np.ndarray:
        """No rival is drawn twice for a word."""
        sizes, turns = self._sizes[words][..., None], np.arange(count)
        places = (self._random.integers(1 << 30, size=sizes.shape) + turns) % np.maximum(sizes, 1)
        return self._all[np.where(turns < sizes, self._starts[words][..., None] + places, -1)]


class Network(nn.Module):
    """wazn/proofreading/expecting.py computes the same."""

    def __init__(self, prose: Prose) -> None:
        super().__init__()
        entries, seen = prose.entries, Counter[str]()
        for at, count in Counter(prose.text).items():
            seen.update(dict.fromkeys([*entries[at].of_letters, entries[at].senses[0][1]], count))
        self.names = {"": 0}
        classes: dict[tuple[str, ...], int] = {}
        senses: dict[tuple[int, int], int] = {}

        def number(name: str, fewest: int = 0) -> int:
            return self.names.setdefault(name, len(self.names)) if seen[name] >= fewest else 0

        def sense(features: tuple[str, ...], lemma: str) -> int:
            key = classes.setdefault(features, len(classes)), number(lemma, FEWEST_OF_A_LEMMA)
            return senses.setdefault(key, len(senses))

        self.senses_of = _padded([[sense(*it) for it in one.senses] for one in entries], 0)
        self.odds_of = _padded([one.odds for one in entries], _NO_SENSE)
        self.letters_of = torch.tensor(
            [[number(it, FEWEST_OF_A_WORD) for it in one.of_letters] for one in entries]
        )
        self.parts_of = torch.tensor(list(senses))
        self.features_of = _padded([list(map(number, one)) for one in classes], 0)
        self.features = nn.EmbeddingBag(len(self.names), SIZE, mode="sum", padding_idx=0)
        nn.init.normal_(self.features.weight[1:], std=0.05)
        self.memory = nn.LSTM(SIZE, STATE, batch_first=True, bidirectional=True)
        self.context, self.query = nn.Linear(2 * STATE, OF_A_CONTEXT), nn.Linear(OF_A_CONTEXT, SIZE)
        self.option, self.key = nn.Linear(SIZE, OF_AN_OPTION), nn.Linear(OF_AN_OPTION, SIZE)
        self.dropout = nn.Dropout(DROPOUT)

    def _vectors(self, senses: torch.Tensor) -> torch.Tensor:
        classes, lemmas = self.parts_of[senses].T
        distinct, places = classes.unique(return_inverse=True)
        return _rows(self.features(self.features_of[distinct]), places) + self.features(lemmas[:, None])

    def forward(self, drafts: torch.Tensor, asked: torch.Tensor, rivals: torch.Tensor) -> torch.Tensor:
        """The fit of each rival at each place that is `asked` about, which is never an edge."""
        senses, places = self.senses_of[drafts].unique(return_inverse=True)
        shares = self.odds_of[drafts].softmax(-1)
        inputs = (shares[..., None] * _rows(self._vectors(senses), places)).sum(-2)
        inputs = inputs + self.features(self.letters_of[drafts.flatten()]).view(inputs.shape)
        states = self.memory(self.dropout(inputs))[0]
        around = torch.cat([states[:, :-2, :STATE], states[:, 2:, STATE:]], -1)[asked]
        queries = self.query(self.context(self.dropout(around)).relu())
        odds = self.odds_of[rivals].masked_fill(rivals[..., None] < 0, _NO_SENSE)
        real = (odds > _NO_SENSE).nonzero(as_tuple=True)
        senses, places = self.senses_of[rivals][real].unique(return_inverse=True)
        vectors = self._vectors(senses)
        keys = vectors + self.key(self.option(vectors).relu())
        fits = (_rows(keys, places) * _rows(queries, real[0])).sum(-1)
        return odds.index_put(real, fits, accumulate=True).logsumexp(-1)

    def as_data(self) -> Expectations:
        own = dict(self.named_parameters())
        layers = {
            name: [own[f"{name}.weight"], own[f"{name}.bias"][:, None]]
            for name in ("context", "query", "option", "key")
        }
        for name, end in (("forward", "l0"), ("backward", "l0_reverse")):
            biases = own[f"memory.bias_ih_{end}"] + own[f"memory.bias_hh_{end}"]
            layers[name] = [own[f"memory.weight_ih_{end}"], own[f"memory.weight_hh_{end}"], biases[:, None]]
        features = dict(zip(self.names, _as_bytes(self.features.weight), strict=True))
        del features[""]
        return Expectations(
            features, {name: _as_bytes(torch.cat(parts, 1)) for name, parts in layers.items()}
        )


def _padded(rows: Sequence[Sequence[float]], filler: float) -> torch.Tensor:
    width = max(map(len, rows))
    return torch.tensor([[*row, *[filler] * (width - len(row))] for row in rows])


def _rows(table: torch.Tensor, places: torch.Tensor) -> torch.Tensor:
    """Indexing gives the same, but its gradient is far slower."""
    return table.index_select(0, places.flatten()).view(*places.shape, -1)


def _as_bytes(matrix: torch.Tensor) -> list[bytes]:
    return [row.tobytes() for row in (matrix.detach() / STEP).round().clamp(-127, 127).to(torch.int8).numpy()]


class Lessons:
    def __init__(self, prose: Prose) -> None:
        entries, random = prose.entries, np.random.default_rng(1995)
        self._random, self._text = random, np.array(prose.text)
        self._is_pause = np.array([one.senses[0][0].count("pos=PUNCT") for one in entries], bool)
        near, far = near_misses.other_inflections(entries)
        self._careless = np.array(near_misses.without_accusative(entries, near))
        self._near, self._far = Rivals(near, random), Rivals(far, random)
        self._confusions = Rivals(near_misses.confusions(entries), random)
        self._look_alikes = Rivals(near_misses.look_alikes(prose), random)

    def of_one_pass(self) -> list[np.ndarray]:
        """Batches of sentences of one length."""
        by_length = defaultdict(list)
        for one in self._sentences():
            by_length[len(one)].append(one)
        batches = [
            batch
            for length, some in by_length.items()
            for batch in np.array_split(self._random.permutation(some), 1 + len(some) * length // BATCH_WORDS)
        ]
        return [batches[at] for at in self._random.permutation(len(batches))]

    def _sentences(self) -> Iterator[list[int]]:
        text, random = self._text, self._random
        is_lost = self._is_pause[text] & (random.random(len(text)) < _RUN_ON)
        words: list[int] = []
        for word, was_lost in zip(text[~is_lost].tolist(), np.roll(is_lost, 1)[~is_lost], strict=True):
            words += [word] if word not in (START, END) else []
            is_ended = word == END and not (was_lost and random.random() < 0.5)
            if words and (is_ended or len(words) == _LONGEST):
                yield [START, *words, END]
                words = []

    def question(self, batch: np.ndarray) -> tuple[torch.Tensor, ...]:
        """The arguments of the network. The first rival is the word that was written."""
        random, inner = self._random, batch[:, 1:-1]
        carelessness = random.choice([0, 0, 0.5, 0.9], (len(batch), 1))
        drafts = np.where(random.random(batch.shape) < carelessness, self._careless[batch], batch)
        for inflections in self._near, self._far:
            wrong = inflections.draw(batch, 1)[..., 0]
            drafts = np.where((random.random(batch.shape) < _MISINFLECTED) & (wrong >= 0), wrong, drafts)
        draws = (self._near, 3), (self._far, 1), (self._confusions, 1), (self._look_alikes, 1)
        rivals = np.concatenate([inner[..., None], *(one.draw(inner, count) for one, count in draws)], -1)
        asked = (rivals[..., 1:] >= 0).any(-1)
        return tuple(map(torch.tensor, (drafts, asked, rivals[asked])))


def fitted(prose: Prose) -> Expectations:
    torch.manual_seed(1995)
    network, lessons = Network(prose), Lessons(prose)
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=DECAY, fused=True)
    for turn in range(PASSES):
        batches, losses = lessons.of_one_pass(), []
        for at, batch in enumerate(batches):
            done = (turn + at / len(batches)) / PASSES
            optimiser.param_groups[0]["lr"] = RATE * min(0.02 + 25 * done, 1 - done)
            # A batch of a few long sentences counts for less.
            loss = -network(*lessons.question(batch)).log_softmax(-1)[:, 0].sum() / BATCH_WORDS
            optimiser.zero_grad()
            loss.backward()
            optimiser.step()
            losses.append(loss.item())
        print(f"loss for each word: {np.mean(losses):.3f}", file=sys.stderr)
    return network.as_data()
