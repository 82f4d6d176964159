"""The benchmark's baseline: what an administrator would script to get one list out of a manifest as CSV."""
import csv
import sys
from xml.etree.ElementTree import iterparse

NAMESPACE = "{urn:deployment-manifest-schema}"


def main(manifest: str, output: str) -> None:
    with open(output, "w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        for _, element in iterparse(manifest):
            if element.tag == NAMESPACE + "ListItem":
                stamps = [element.get(name) for name in ("IntId", "TimeCreated", "Author", "TimeLastModified", "ModifiedBy")]
                writer.writerow(stamps + [field.get("Value") for field in element.iter(NAMESPACE + "Field")])
            elif element.tag == NAMESPACE + "SPObject":
                element.clear()


main(*sys.argv[1:])
