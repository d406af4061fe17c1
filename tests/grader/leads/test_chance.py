"""The mathematics, against hand calculations and brute force."""

import math
import random
from itertools import combinations, permutations, product
from statistics import NormalDist

import numpy as np
import pytest

from grader.leads.chance import weighing
from grader.leads.chance.keys import CROWD, WIDEST, Keys
from grader.leads.chance.matches import Work
from grader.leads.chance.misreading import kinship
from grader.leads.chance.rarity import Rarity
from grader.leads.chance.tries import Answer, tries_of
from grader.leads.showing import in_words


def keys_of(rows, either_sign=False):
    return Keys(
        {n: {p: ["number", x, either_sign] for p, x in zip("abcd", row, strict=False)} for n, row in rows.items()}
    )


def scattered(size, parts, seed=0):
    rng = random.Random(seed)
    return {n: [rng.lognormvariate(0, 0.5) for _ in range(parts)] for n in range(size)}


def work(rows, *sent, explained="", either_sign=False):
    """Student 0 sends each of `sent` in turn."""
    answers = [Answer(n, p, x, p in explained) for n, row in enumerate(sent) for p, x in zip("abcd", row, strict=False)]
    return Work(keys_of(rows, either_sign), {0: tries_of(answers)})


def unrelated(copies):
    return {copy: dict.fromkeys("wxyz", str(copy)) | {name: f"{name}{copy}" for name in "xyz"} for copy in copies}


def one_value_apart(copies):
    return {copy: {"x": str(copy), "E": "200 GPa"} for copy in copies}


def chances(*works, givens=unrelated):
    return {lead.classmate: lead.chance for lead in weighing.leads(dict(enumerate(works)), givens, 0.999)}


# 400 students. Each part has 20 values, and no two students agree on two parts.
_SHUFFLED = random.Random(1).sample(range(20), 20)
SQUARE = {20 * i + j: [1.1**i, 1.1**j, 1.1 ** _SHUFFLED[(i + j) % 20]] for i, j in product(range(20), repeat=2)}
# Any one part is shared with 19 of 399 classmates. There are 399 to match, one honest try in 20 is on the grid, and 0.7
# is the weight of a match on every part sent. Tries off the grid almost never match exactly.
IN_SQUARE = 399 * (19 / 399) ** 2 / 20 / 0.7


def test_the_chance_of_one_match_on_a_coarse_grid():
    assert chances(work(SQUARE, SQUARE[47][:2])) == {47: pytest.approx(IN_SQUARE, rel=1e-3)}


def test_a_near_match_may_come_from_between_the_points_of_the_grid():
    one = 2 * NormalDist(0, 0.5 * math.sqrt(2)).cdf(0.005) - 1
    rows = {n: [1.2 ** round(math.log(x, 1.2))] for n, (x,) in scattered(500, 1).items()}
    alike = np.mean([a == b for a, b in combinations(rows.values(), 2)])
    assert Rarity(keys_of(rows)).share((0,), 0.005) == pytest.approx(0.05 * alike + 0.95 * one, rel=0.15)


def test_every_try_adds_to_the_chance():
    found = chances(work(SQUARE, [50, 60], SQUARE[47][:2]), work(SQUARE, [80, 90]))
    assert found == {47: pytest.approx(3 * IN_SQUARE, rel=1e-3)}


def test_sending_the_same_again_adds_nothing():
    assert chances(work(SQUARE, *[SQUARE[47][:2]] * 5)) == {47: pytest.approx(IN_SQUARE, rel=1e-3)}


def test_the_chance_that_one_classmate_turns_up_twice():
    """A misreading leaves only the name as evidence. The second match falls on the same one of 99 once in 99 times."""
    one, two = scattered(100, 3, 1), scattered(100, 3, 2)
    assert chances(work(one, one[7]), work(two, two[7]), givens=one_value_apart) == {7: pytest.approx(1 / 99)}
    assert chances(work(one, one[7]), work(two, two[8]), givens=one_value_apart) == {}


def test_over_every_way_of_dealing_the_chance_is_no_understatement():
    """The worst honest student: each answer is exactly somebody's key, by one misread value."""
    problems, found = [scattered(9, 2, seed) for seed in range(3)], []
    for holders in product(range(1, 9), repeat=2):
        dealt = [
            rows | {holder: rows[1], 1: rows[holder]} for rows, holder in zip(problems, (1, *holders), strict=True)
        ]
        works = [work(rows, before[1]) for rows, before in zip(dealt, problems, strict=True)]
        found.append(min(chances(*works, givens=one_value_apart).values(), default=1))
    assert min(found) < 0.05
    for chance in set(found):
        assert sum(one <= chance for one in found) / len(found) <= chance


def test_the_mean_product_against_every_set():
    evidence = [3.0, 0.5, 7.0, 0.0, 0.0]
    means = [np.mean([math.prod(some) for some in combinations(evidence, size)]) for size in range(2, 6)]
    assert weighing.mean_product(evidence[:3], 5) == pytest.approx(np.mean(means))


def test_unrelated_parts_multiply():
    # The logarithms of two keys differ by a normal amount.
    one = 2 * NormalDist(0, 0.5 * math.sqrt(2)).cdf(0.005) - 1
    rarity = Rarity(keys_of(scattered(500, 3)))
    assert rarity.share((0,), 0.005) == pytest.approx(one, rel=0.15)
    assert 0.7 * one**3 < rarity.share((0, 1, 2), 0.005) < 3 * one**3


@pytest.mark.parametrize("size", [12, 500])
@pytest.mark.parametrize("tie", [lambda a, b: 3 * a, lambda a, b: a * b**2, lambda a, b: 2 * a - b])
def test_a_part_that_the_others_settle_adds_nothing(size, tie):
    rarity = Rarity(keys_of({n: [a, b, tie(a, b)] for n, (a, b) in scattered(size, 2).items()}))
    assert rarity.share((0, 1, 2), 0.001) == pytest.approx(rarity.share((0, 1), 0.001))


def test_a_slip_that_scales_every_part_onto_a_classmates_key_is_no_lead():
    rows = {n: [load, 2.5 * load, -7 * load, load / 3] for n, (load,) in scattered(500, 1).items()}
    assert chances(work(rows, [x * rows[9][0] / rows[0][0] for x in rows[0]])).get(9, 1) > 0.1


def test_the_search_against_every_pair():
    rng = random.Random(3)
    rows, sent = ({n: [rng.choice((-1, 1, 1)) * rng.uniform(1, 1.3) for _ in "abc"] for n in range(120)} for _ in "ab")
    keys = keys_of(rows)
    expected = {
        (n, m)
        for (n, answers), (m, key) in product(sent.items(), rows.items())
        if sum(x / k > 0 and abs(math.log(x / k)) <= WIDEST for x, k in zip(answers, key, strict=True)) > 1
    }
    found = set(zip(*keys.near(keys.place(np.array(list(sent.values())))), strict=True))
    assert len(expected) > 20
    assert expected <= found
    assert len(found) < 3 * len(expected)


def test_a_crowd_is_not_searched():
    rows = {n: [1 + n % 2, 3 + n % 2] for n in range(2 * CROWD + 2)}
    assert keys_of(rows).near(np.log([[1.0, 3.0]]))[0].size == 0


ROWS = scattered(200, 4)


def test_a_close_copy_of_one_problem_is_a_lead_but_is_never_called_very_rare():
    assert chances(work(ROWS, [float(f"{x:.3g}") for x in ROWS[5]])) == {5: 1 / 300}


def test_it_is_none_where_one_misread_value_explains_it():
    assert chances(work(ROWS, ROWS[5]), givens=one_value_apart) == {}


def test_it_is_none_where_two_classmates_share_the_key():
    assert chances(work(ROWS | {6: ROWS[5]}, ROWS[5])) == {}


def test_it_is_none_where_the_marking_explains_the_answers():
    assert chances(work(ROWS, ROWS[5], explained="abcd")) == {}
    assert chances(work(ROWS, ROWS[5], explained="bcd")).get(5, 1) > 0.01


def test_a_sign_matters_unless_either_is_right():
    negated = [-x for x in ROWS[5]]
    assert chances(work(ROWS, negated)) == {}
    assert chances(work(ROWS, negated, either_sign=True)) == {5: 1 / 300}


def test_zeros_extremes_and_empty_classes_give_nothing():
    assert chances(work(ROWS | {5: [0, 0, None, 0]}, [0, 0, 0, 0], [1e308, -1e308, 5e-324, -5e-324])) == {}
    assert chances(work({}), work({0: [1, 2]}, [3, 4]), work({0: [1, 2], 1: [3, 4]}, [3, 4]), work(ROWS)) == {}


def test_a_part_that_is_the_same_for_everyone_is_left_out():
    assert keys_of({0: [1, 5, 0, 2], 1: [2, 5, 0, -2]}).parts == ["a", "d"]


@pytest.mark.parametrize(
    ("theirs", "is_one_slip"), [("1 2 9", True), ("2 1 3", True), ("2 9 3", False), ("2 1 9", False), ("7 8 9", False)]
)
def test_one_misread_value_or_one_swap_is_a_slip(theirs, is_one_slip):
    own = {"a": "1", "b": "2", "c": "3"}
    assert kinship(own, dict(zip(own, theirs.split(), strict=True))).is_one_slip is is_one_slip


def sizes(*answers):
    return [{part: one.size for part, one in each.items()} for each in tries_of([Answer(*one) for one in answers])]


def test_parts_sent_one_at_a_time_are_one_try():
    for order in permutations("abc"):
        assert sizes(*((n, part, 1, False) for n, part in enumerate(order))) == [{"a": 1, "b": 1, "c": 1}]


def test_the_first_answers_are_a_try_though_they_never_stood_together():
    assert sizes((1, "a", 1, False), (2, "a", 2, False), (3, "b", 3, False)) == [{"a": 2, "b": 3}, {"a": 1, "b": 3}]


def test_an_answer_that_was_once_follow_through_stays_explained():
    assert sizes((1, "a", 1, True), (1, "b", 2, True), (2, "b", 2, False)) == []


@pytest.mark.parametrize(
    ("chance", "words"),
    [(1 / 500, "at most about 1 in 500"), (1 / 4999, "at most about 1 in 4,000"), (1e-9, "less than 1 in a million")],
)
def test_the_chance_is_rounded_in_the_students_favour(chance, words):
    assert in_words(chance) == words
