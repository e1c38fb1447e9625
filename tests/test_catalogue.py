"""Every text has its translation. `python packaging/translations.py` brings the catalogues up to date."""

import pytest

import translations
from santos_core.i18n import LANGUAGES


@pytest.mark.parametrize("language", sorted(set(LANGUAGES) - {"en"}))
def test_the_catalogue_is_complete(language):
    faults = translations.faults(translations.CATALOGUES / f"santos_{language}.ts", translations.collect())
    assert {kind: texts for kind, texts in faults.items() if texts} == {}
