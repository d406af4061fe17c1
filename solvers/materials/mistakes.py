"""The classic mistakes with tests, stress-strain diagrams and elastic constants."""

from solvers.core.steps import Mistake

BULK_MODULUS_THREE_OMITTED = Mistake(
    "bulk-modulus-three-omitted", r"It looks as if you dropped the 3 from $E = 3K(1 - 2\nu)$."
)
POISSON_INVERTED = Mistake(
    "poisson-inverted",
    "It looks as if you turned Poisson's ratio upside down. It is the lateral strain over the axial strain, in size.",
)
CHANGES_FOR_STRAINS = Mistake(
    "changes-for-strains",
    "It looks as if you applied Poisson's ratio to the changes of size. It links the strains, so each change must be "
    "divided by its own original size.",
)
FINAL_FOR_ORIGINAL = Mistake(
    "final-for-original-size", "It looks as if you divided by the size after fracture. Divide by the original size."
)
DIAMETERS_FOR_AREAS = Mistake(
    "diameters-for-areas", "It looks as if you found the reduction of the diameter. Area goes as its square."
)
LIMIT_FOR_YIELD = Mistake(
    "proportional-limit-for-yield",
    "It looks as if you read the proportional limit. Draw a line parallel to the elastic part, starting at the offset, "
    "and read where it meets the curve.",
)
OFFSET_MISREAD = Mistake(
    "offset-misread", "It looks as if your offset is ten times too large. A strain of 0.1% is 0.001."
)
FRACTURE_FOR_ULTIMATE = Mistake(
    "fracture-for-ultimate",
    "It looks as if you read the stress at fracture. The ultimate stress is the highest point of the diagram.",
)
ULTIMATE_FOR_FRACTURE = Mistake(
    "ultimate-for-fracture", "It looks as if you read the highest stress. Fracture is where the diagram ends."
)
SECANT_FOR_MODULUS = Mistake(
    "secant-for-modulus",
    "It looks as if you took the slope to a point beyond the proportional limit. Use the first straight line alone.",
)
TOUGHNESS_TO_ULTIMATE = Mistake(
    "toughness-to-ultimate", "It looks as if you stopped at the highest point. The area runs all the way to fracture."
)
TOUGHNESS_AS_TRIANGLE = Mistake(
    "toughness-as-triangle",
    "It looks as if you took half of the last stress times the last strain. That is the area only under a straight "
    "line, so split the diagram into strips.",
)
HOOKE_PAST_LIMIT = Mistake(
    "hooke-past-limit",
    "It looks as if you used Hooke's law beyond the proportional limit. Past that, read the stress-strain diagram.",
)
RECOVERY_IGNORED = Mistake(
    "recovery-ignored",
    "It looks as if you kept all of the strain. The elastic part of it springs back when the load comes off.",
)
RECOVERY_FROM_LIMIT = Mistake(
    "recovery-from-limit",
    "It looks as if you let only the strain at the proportional limit spring back. The unloading line runs down from "
    "the stress that was reached.",
)
WALLS_IGNORED = Mistake(
    "confinement-ignored",
    "It looks as if you took the held faces to be free of stress. It is their strain that is known, and it takes a "
    "stress to hold them.",
)
ONE_WALL_AT_A_TIME = Mistake(
    "confinement-uncoupled",
    "It looks as if you treated each held direction alone. The stress in one also strains the other, so solve their "
    "equations together.",
)
ONE_PAD = Mistake("one-pad-for-all", "It looks as if you put all of the force on one pad. The pads share it.")
