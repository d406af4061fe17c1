"""The columns of the table. The administrator is in no course."""

ROLES = ("nobody", "outsider", "classmate", "student", "ta", "instructor", "admin")
IN = "sign in"  # a redirect to the sign-in page
