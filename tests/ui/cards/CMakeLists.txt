rackside_tests(ui_cards)
