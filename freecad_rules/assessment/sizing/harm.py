"""What a change of sizes has made worse."""

import numpy as np

from freecad_rules.model.results import FAIL, NOT_CHECKED, Results, Rows

_NOTICEABLY = 1.02


def harmed(before: Results, after: Results, lightened: bool) -> Rows:
    """The results that newly fail or can no longer be checked; after lightening, worse failures too.

    A failure that gives way to a want of data which the model already had is no harm, and no pass either.
    """
    old, new = before.rows, after.rows
    index_of = {
        key: index for index, key in enumerate(zip(old.member.tolist(), old.rule.tolist(), strict=True))
    }
    known_wants = set(old.reason[old.status == NOT_CHECKED].tolist())
    worse = []
    for index in np.flatnonzero(new.severity > 0).tolist():
        earlier = index_of.get((new.member[index], new.rule[index]))
        was = None if earlier is None else old.status[earlier]
        if new.status[index] == NOT_CHECKED:
            is_worse = was != NOT_CHECKED and not (was == FAIL and new.reason[index] in known_wants)
        else:
            is_worse = was != FAIL or (
                lightened and new.utilisation[index] > _NOTICEABLY * old.utilisation[earlier]
            )
        if is_worse:
            worse.append(index)
    return new.take(np.array(worse, dtype=np.int64))
