"""The words that head the columns of class lists, in the languages that Moodle sites commonly run in."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from grader import folding
from grader.rosters.reading.fields import Field

# Where two columns could be one field, the word that comes first here wins.
_WORDS = {
    Field.NAME: """
        full name, student name, student full name, name, display name, sortable name, last first,
        last name first name, name last first, learner, learner name, participant, first name surname,
        first name last name, names, vollständiger name, nom complet, nom prénom, nom, nombre completo,
        apellidos y nombre, apellidos y nombres, nombre y apellidos, nombre, nombres, nome completo, nome,
        volledige naam, naam, namn, navn, nimi, imię i nazwisko, ad soyad, adı soyadı, фио, полное имя,
        ονοματεπώνυμο, الاسم الكامل, الاسم, שם מלא, 姓名, 氏名, 名前, 성명, 이름""",
    Field.FIRST_NAME: """
        first name, given name, given names, first names, forename, forenames, student first name, first, fname,
        preferred first name, vorname, prénom, voornaam, förnamn, fornavn, etunimi, imię, křestní jméno, jméno,
        ad, adı, имя, ім'я, όνομα, الاسم الأول, שם פרטי, 名, 名字""",
    Field.LAST_NAME: """
        last name, surname, family name, student last name, last, lname, nachname, familienname, nom de famille,
        apellidos, apellido, sobrenome, apelido, cognome, cognoms, achternaam, efternamn, etternavn, efternavn,
        sukunimi, nazwisko, příjmení, soyad, soyadı, фамилия, прізвище, επώνυμο, επίθετο, اسم العائلة,
        الاسم الأخير, שם משפחה, 姓, 姓氏, 성""",
    Field.EMAIL: """
        email address, email, student email, student email address, university email, school email,
        campus email, primary email, preferred email, email id, emails, mail, e-mail-adresse,
        adresse de courriel, courriel, adresse e-mail, adresse mail, dirección de correo, correo electrónico,
        correo, dirección email, endereço de email, indirizzo email, e-mailadres, e-postadress, e-postadresse,
        e-post, sähköpostiosoite, adres e-mail, e-mailová adresa, e-posta adresi, e-posta,
        адрес электронной почты, электронная почта, електронна пошта, عنوان البريد الإلكتروني,
        البريد الإلكتروني, 电子邮件地址, 电子邮件, 邮箱, 電子郵件, メールアドレス, 이메일 주소, 이메일""",
    Field.LOGIN: """
        sis login id, username, login, login id, login name, net id, network id, uniqname, usernames, logins,
        anmeldename, benutzername, nom d'utilisateur, nombre de usuario, usuario, nome de usuário,
        nome de utilizador, identificação de usuário, nome utente, gebruikersnaam, användarnamn, brukernavn,
        brugernavn, käyttäjätunnus, nazwa użytkownika, uživatelské jméno, kullanıcı adı, логин,
        имя пользователя, اسم المستخدم, שם משתמש, 用户名, ユーザ名, ユーザー名, 사용자 아이디""",
    Field.STUDENT_ID: """
        sis user id, student id, org defined id, id number, student number, student no, student id number,
        sis id, sid, matriculation number, matric no, registration number, reg no, roll number, roll no,
        university id, campus id, banner id, emplid, uin, id no, matrikelnummer, matrikelnr, id-nummer,
        numéro d'identification, numéro étudiant, numéro d'étudiant, n° étudiant, matricule, número de id,
        número de identificación, número de identificação, matrícula, matricola, codice identificativo,
        studentnummer, opiskelijanumero, tunnistenumero, numer albumu, numer indeksu, numer id,
        öğrenci numarası, öğrenci no, индивидуальный номер, الرقم الجامعي, מספר זיהוי,
        学号, 學號, 学籍番号, idナンバー, 학번, id""",
    Field.LMS_ID: "canvas id, canvas user id, lms id",
    Field.SECTION: """
        section, sections, section membership,
        section name, section number, class section, course section, lab section, tutorial,
        tutorial group, recitation, groups, group, group name, child course id, gruppen, gruppe, groupes,
        groupe, sección, grupos, grupo, turma, gruppi, gruppo, sezione, groepen, groep, grupper, ryhmät, grupy,
        grupa, skupiny, gruplar, şube, группы, группа, المجموعات, الشعبة, קבוצות, 小组, 班级, グループ, クラス, 분반""",
    Field.ROLE: "role, roles, course role, rolle, rollen, rôles, rol",
    Field.STATUS: "enrollment status, enrolment status, registration status, availability, status",
}
# These head names in one list and keys in another, so the cells beneath them decide.
_VAGUE = "student, students, user, user id, uid, identifier, identifiant, étudiant, estudiante, alumno, aluno"

_NOISE = re.compile(r"[\W_]+")


class Meaning(NamedTuple):
    field: Field | None  # None for a vague word
    rank: int


def folded(text: str) -> str:
    """Without case, accents, spaces or punctuation."""
    return _NOISE.sub("", folding.folded(text[:200]))


_MEANINGS = {
    folded(word): Meaning(field, rank)
    for field, words in [*_WORDS.items(), (None, _VAGUE)]
    for rank, word in enumerate(words.split(","), 0 if field else 1000)
}


def meaning(header: str) -> Meaning | None:
    found = _MEANINGS.get(folded(header))
    # What follows in brackets is a remark: Apellido(s), Email (optional).
    return found or (_MEANINGS.get(folded(header.partition("(")[0])) if "(" in header else None)


def count(cells: Iterable[str]) -> int:
    """How many different fields a row names."""
    return len({found.field for cell in cells if (found := meaning(cell))})
