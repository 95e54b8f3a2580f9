"""Tries of skeletons, as flat maps from each prefix to the symbols that can follow it."""

from collections.abc import Iterable

# Follows a complete skeleton.
END = "\0"

Trie = dict[str, str]


def trie_of(skeletons: Iterable[str], base: Trie | None = None) -> Trie:
    trie = dict(base or {"": ""})
    for skeleton in skeletons:
        follower = END
        for length in range(len(skeleton), -1, -1):
            prefix = skeleton[:length]
            known = trie.get(prefix, "")
            if follower in known:
                break
            trie[prefix] = known + follower
            follower = prefix[-1:]
    return trie
