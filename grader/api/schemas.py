"""The shapes of the API's requests and replies."""

from datetime import datetime
from typing import Annotated, Literal

from pydantic import BaseModel, Field

Score = Annotated[float | None, Field(description="The share of the points, from 0 to 1. Null while marks are hidden.")]


class Error(BaseModel):
    detail: str


class Course(BaseModel):
    id: int
    title: str


class Courses(BaseModel):
    items: list[Course]


class ExerciseSummary(BaseModel):
    id: int
    title: str
    due_at: datetime = Field(description="The student's own, after any extension.")
    closes_at: datetime = Field(description="From then on their answers are kept but not marked.")
    ready: bool = Field(description="False until a worker has computed the student's values.")
    started: bool
    score: Score


class Exercises(BaseModel):
    items: list[ExerciseSummary]


class Part(BaseModel):
    id: str
    type: str
    ask_html: str
    unit_html: str
    options: list[str] = Field(description="Of a choice. To answer with several, join them with newlines.")
    attempts_left: int | None = Field(description="Null where there is no limit.")


class Exercise(ExerciseSummary):
    statement_html: str
    figure_svg: str | None
    parts: list[Part]


class Answers(BaseModel):
    answers: dict[str, str] = Field(description="Text as a student would type it, by part id.")


class Mark(BaseModel):
    verdict: Literal["correct", "carried", "incorrect", "invalid", "hidden"]
    score: Score
    message: str


class Submission(Answers):
    id: int
    received_at: datetime
    marks: dict[str, Mark]


class Submissions(BaseModel):
    items: list[Submission]
    count: int
