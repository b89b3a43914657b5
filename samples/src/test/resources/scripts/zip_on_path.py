"""An archive at the front of sys.path works although zipimport itself has yet to be found along that path."""
import os
import sys
import tempfile
import zipfile

with tempfile.TemporaryDirectory() as folder:
    archive = os.path.join(folder, "modules.zip")
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as modules:
        modules.writestr("zipped.py", "VALUE = 42")
    sys.path.insert(0, archive)
    import zipped

    print(zipped.VALUE, type(zipped.__loader__).__name__)
