"""Reads the findings of an item, as its entry in the JSON has them."""


def verdicts(item):
    return {finding["rule"]: finding["verdict"] for finding in item["findings"]}


def message(item, rule):
    return next(finding["message"] for finding in item["findings"] if finding["rule"] == rule)


def notes(item):
    return " ".join(finding["message"] for finding in item["findings"] if finding["verdict"] == "note")
