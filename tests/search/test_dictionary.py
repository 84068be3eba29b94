from meldhulp.search.spelling import read_dictionary


def test_the_dictionary_holds_its_words_and_no_others(adviser):
    words = set(adviser.dictionary.read_text(encoding="utf-8").split())
    dictionary = read_dictionary(adviser.dictionary)
    near = {"", "a", "zzzz", *(word[:-1] for word in words), *(word[1:] for word in words)}
    assert {word for word in words | near if word in dictionary} == words
