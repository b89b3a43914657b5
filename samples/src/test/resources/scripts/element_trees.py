"""Where ElementTree's accelerated classes differ from its Python ones, programs see the former."""
import copy
import io
import pickle
import xml.etree.ElementTree as ET

TEXT = '<a xmlns:n="urn:x" k="1" n:l="2">one<n:b>two</n:b>three<!--c--><c><b id="x"/></c>&amp;</a>'
root = ET.fromstring(TEXT)
print(root.keys(), root.items(), [e.tag for e in root.iter()], list(root.itertext()), root[-1].tail)
print(root.findtext("{urn:x}b"), root.find("c/b").attrib, root.findall("b"), len(root.findall("{*}b")))
ET.SubElement(root, "d", {"p": "1"}, q="2").text = "<"
root[:2] = root[1::-1]
for clone in copy.deepcopy(root), pickle.loads(pickle.dumps(root)):
    print(ET.tostring(clone, "unicode"))
for event, value in ET.iterparse(io.StringIO(TEXT), ["start-ns", "comment", "end"]):
    print(event, getattr(value, "text", value), end="; ")
print()
for action in lambda: ET.XML("<a><b></a>"), lambda: root.append("x"), lambda: root[9], lambda: setattr(root, "x", 1):
    try:
        action()
    except Exception as error:
        print(type(error).__name__, getattr(error, "position", ""))
