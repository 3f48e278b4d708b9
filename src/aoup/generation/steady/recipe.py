"""The stages that every steady module shares."""

from abc import abstractmethod
from types import ModuleType

from ...codegen.recipes import Recipe
from .request import SteadyRequest


class SteadyRecipe(Recipe):
    """A subclass samples the steady state and emits it. This class checks it."""

    first_stage = "sample"

    def __init__(self, request: SteadyRequest) -> None:
        self.request = request
        self.name = request.name
        self.title = request.title
        self.accuracy: dict[str, float] = {}  # of each field and scalar, from `check`

    @abstractmethod
    def sample(self, refinement: int) -> str:
        """Stores the steady state. Each further `refinement` asks for more accuracy."""

    @abstractmethod
    def preview(self) -> ModuleType:
        """What `sample` stored, with the module's fields and scalars, on the installed kernels."""

    def derive(self) -> str:
        return self.sample(refinement=0)

    def check(self) -> str:
        raise NotImplementedError

    def measure(self, built: ModuleType) -> str:
        raise NotImplementedError

    def time_per_point(self, built: ModuleType) -> float:
        raise NotImplementedError
