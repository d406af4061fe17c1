from allauth.account import views as account
from django.urls import path

urlpatterns = [
    # allauth's other pages are left out: there is no open sign-up, and the site sends no email.
    path("accounts/login/", account.login, name="account_login"),
    path("accounts/logout/", account.logout, name="account_logout"),
    path("accounts/inactive/", account.account_inactive, name="account_inactive"),
    path("accounts/password/change/", account.password_change, name="account_change_password"),
]
