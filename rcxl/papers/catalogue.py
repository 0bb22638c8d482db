"""Every paper's method, in the order of the reference."""

from rcxl.papers.berry_eberhard import BERRY_EBERHARD
from rcxl.papers.elwood_moehle import ELWOOD_MOEHLE
from rcxl.papers.nakamura import NAKAMURA
from rcxl.papers.priestley import PRIESTLEY
from rcxl.papers.sezen_moehle import SEZEN_MOEHLE
from rcxl.papers.ucsd import UCSD
from rcxl.papers.yamada.column_results import YAMADA_COLUMN
from rcxl.papers.yamada.wall_results import YAMADA_WALL

PAPERS = (
    NAKAMURA,
    PRIESTLEY,
    SEZEN_MOEHLE,
    UCSD,
    ELWOOD_MOEHLE,
    BERRY_EBERHARD,
    YAMADA_COLUMN,
    YAMADA_WALL,
)
