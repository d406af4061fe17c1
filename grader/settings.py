"""Django's settings. What a site may change comes from the environment: see docs/running.md."""

from pathlib import Path
from urllib.parse import urlsplit

import environ
from csp.constants import NONE, SELF, UNSAFE_INLINE
from django.core.exceptions import ImproperlyConfigured

import problems
from grader import folder, mail_settings

env = environ.Env()
_package = Path(__file__).parent
_data = folder.DataFolder(env.str("FREEBODY_DATA", folder.DEFAULT))

DEBUG = env.bool("FREEBODY_DEBUG", False)
SECRET_KEY = env.str("FREEBODY_SECRET_KEY", "") or (_data.secret_key.read_text() if _data.secret_key.exists() else "")

ALLOWED_HOSTS = ["127.0.0.1", "localhost", "[::1]"]
PUBLIC_URL = env.str("FREEBODY_URL", "").rstrip("/")
if PUBLIC_URL:
    _url = urlsplit(PUBLIC_URL)
    if _url.scheme not in ("http", "https") or not _url.hostname or _url.path:
        raise ImproperlyConfigured(f"FREEBODY_URL is {PUBLIC_URL!r}. Write it like https://homework.example.edu")
    ALLOWED_HOSTS.append(_url.hostname)
    CSRF_TRUSTED_ORIGINS = [PUBLIC_URL]
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = _url.scheme == "https"
# Links that leave the site are built on this, never on a request's Host header. `serve` and `demo` give their address.
SITE_URL = PUBLIC_URL or env.str("FREEBODY_LISTENING_AT", "http://127.0.0.1:8000").rstrip("/")

EMAIL_IS_SET_UP = bool(env.str("FREEBODY_EMAIL_URL", ""))
EMAIL_TIMEOUT = 10
if EMAIL_IS_SET_UP:
    globals().update(mail_settings.read(env.str("FREEBODY_EMAIL_URL"), env.str("FREEBODY_EMAIL_FROM", "")))

INSTALLED_APPS = [
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "allauth",
    "allauth.account",
    "django_htmx",
    "grader.accounts",
    "grader.courses",
    "grader.people",
    "grader.rosters",
    "grader.authoring",
    "grader.homework",
    "grader.gradebook",
    "grader.exports",
    "grader.questions",
    "grader.leads",
    "grader.insights",
    "grader.reports",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "grader.middleware.never_store",
    "grader.middleware.only_utf8",
    "grader.middleware.limit_size",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "allauth.account.middleware.AccountMiddleware",
    "grader.errors.RefusalMiddleware",
]
ROOT_URLCONF = "grader.urls"
WSGI_APPLICATION = "grader.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [_package / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ]
        },
    }
]

if env.str("DATABASE_URL", ""):
    _database = env.db("DATABASE_URL")
else:
    _database = {"ENGINE": "django.db.backends.sqlite3", "NAME": _data.database}
if _database.get("ENGINE") == "django.db.backends.sqlite3":
    _database["OPTIONS"] = {
        # SQLite has no row locks. Taking the write lock as a transaction begins does their job.
        "transaction_mode": "IMMEDIATE",
        "timeout": 20,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
    }
DATABASES = {"default": {**_database, "CONN_MAX_AGE": None, "CONN_HEALTH_CHECKS": True}}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
# The cache counts failed sign-ins, which all web processes must share even while the broker is down.
CACHES = {
    "default": {
        "BACKEND": "django.core.cache.backends.db.DatabaseCache",
        "LOCATION": "cache",
        "OPTIONS": {"MAX_ENTRIES": 100_000},
    }
}

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = ["allauth.account.auth_backends.AuthenticationBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
LOGIN_URL = ACCOUNT_LOGOUT_REDIRECT_URL = "account_login"
LOGIN_REDIRECT_URL = "home"
ACCOUNT_ADAPTER = "grader.accounts.adapter.AccountAdapter"
ACCOUNT_EMAIL_VERIFICATION = "none"
# Failures are counted by login and never by address, because a whole lecture hall shares one.
ACCOUNT_RATE_LIMITS = {"login": None, "login_failed": "10/5m/key"}

CSRF_FAILURE_VIEW = "grader.errors.stale_form"
DATA_UPLOAD_MAX_MEMORY_SIZE = None  # grader.middleware.limit_size has a limit for each view
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "style-src-attr": [UNSAFE_INLINE],  # MathML spaces and aligns itself with style attributes
        "object-src": [NONE],
        "base-uri": [NONE],
        "form-action": [SELF],
        "frame-ancestors": [NONE],
    }
}

LANGUAGE_CODE = "en"
TIME_ZONE = "UTC"

STATIC_URL = "/static/"
STATICFILES_DIRS = [_package / "static", problems.STATIC_DIR]
WHITENOISE_USE_FINDERS = True  # files are served from the installed packages, with no collectstatic step

BROKER_URL = env.str("FREEBODY_BROKER_URL", "") or folder.broker_url(_data.broker_socket)
TASK_SECONDS = env.int("FREEBODY_TASK_SECONDS", 60)

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "%(asctime)s %(levelname)s %(name)s: %(message)s"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {"django": {"handlers": [], "level": "WARNING"}, "django.request": {"level": "ERROR"}},
}
