from allauth.account import views as account
from django.urls import path

from grader.accounts import views

urlpatterns = [
    # allauth's other pages are left out: there is no open sign-up, and grader.people resets passwords.
    path("accounts/login/", account.login, name="account_login"),
    path("accounts/logout/", account.logout, name="account_logout"),
    path("accounts/inactive/", account.account_inactive, name="account_inactive"),
    path("accounts/password/change/", account.password_change, name="account_change_password"),
    path("accounts/profile/", views.profile, name="profile"),
]
