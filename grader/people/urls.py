from django.urls import path

from grader.people.views import handing_out, inviting, joining, opening, site, students

urlpatterns = [
    path("link/", opening.enter, name="link"),
    path("link/<int:pk>/", opening.opened, name="link_opened"),
    path("accounts/password/forgotten/", opening.forgotten, name="password_forgotten"),
    path("join/", joining.enter, name="join"),
    path("join/course/", joining.confirm, name="join_course"),
    path("courses/<int:pk>/people/", students.people, name="people"),
    path("courses/<int:pk>/people/change/", students.change, name="people_change"),
    path("courses/<int:pk>/people/<int:number>/", students.student, name="course_student"),
    path("courses/<int:pk>/join-code/", joining.switch, name="join_code"),
    path("courses/<int:pk>/links/", handing_out.course_links, name="course_links"),
    path("courses/<int:pk>/invitations/", inviting.to_course, name="course_invitations"),
    path("courses/<int:pk>/invitations/<int:number>/revoke/", inviting.revoke, name="course_revoke"),
    path("people/", site.people, name="site_people"),
    path("people/<int:pk>/", site.person, name="site_person"),
    path("people/<int:pk>/courses/<int:course>/", site.hand_over, name="site_hand_over"),
    path("people/invitations/", inviting.to_teach, name="site_invitations"),
    path("people/invitations/<int:number>/revoke/", inviting.revoke, name="site_revoke"),
]
