"""For each erratum, by its line in the source: its section and equation in the paper."""

PLACES = {
    213: ("IV A 2", "(24)"),
    230: ("IV A 2", "after (27)"),
    234: ("IV A 2", "after (28)"),
    256: ("IV A 3", "(31)"),
    305: ("IV B", "(38)"),
    443: ("V B", "(53)"),
    452: ("V B", "(54)"),
    473: ("V B", "before (56)"),
    477: ("V B", "(56)"),
    635: ("A 1", "after (A2)"),
    736: ("A 3", "(A18b)"),
    773: ("A 3", "after (A25b)"),
    852: ("C 1", "(C8)"),
    918: ("C 3", "(C18a)"),
    957: ("C 3", "(C23)"),
    1008: ("C 4", "after (C29b)"),
    1201: ("D 1", "(D8)"),
    1460: ("F", "(F6a)"),
    1461: ("F", "(F6b)"),
}
