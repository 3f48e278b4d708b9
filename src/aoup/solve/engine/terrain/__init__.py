"""An energy that shapes the whole fluid: a trap, a periodic landscape, or soft walls under gravity.

The energy is any function, so it is known only where it has been sampled. `climbing` estimates how
fast the density falls on a slope. From that, `extent` finds where the fluid ends. `features` finds
the kinks and the narrow places, at which elements must end. `surveying` puts these together as a
`Terrain`, which is all that the spectral elements ask about.
"""

from .climbing import Climber
from .surveying import survey_landscape, survey_soft_walls, survey_trap
from .terrain import Terrain, Wording

__all__ = ["Climber", "Terrain", "Wording", "survey_landscape", "survey_soft_walls", "survey_trap"]
