"""The files that learning management systems import. To add one, subclass `Lms` in a new file, and list it here."""

from grader.exports.lms.blackboard import Blackboard
from grader.exports.lms.brightspace import Brightspace
from grader.exports.lms.canvas import Canvas
from grader.exports.lms.moodle import Moodle
from grader.exports.lms.shape import Lms

SYSTEMS: dict[str, Lms] = {one.id: one for one in (Canvas(), Moodle(), Blackboard(), Brightspace())}
