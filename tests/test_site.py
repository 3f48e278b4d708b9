"""The manual as a site. These tests need the extra `docs`."""

import re
import shutil
import subprocess
import sys
from urllib.parse import unquote

import pytest

import aoup


def build(source):
    command = [sys.executable, "-m", "sphinx", "-q", "-W", "docs", "site"]
    return subprocess.run(command, cwd=source, capture_output=True, text=True)


def article(page):
    return re.sub("<[^>]*>", "", re.search("<article.*</article>", page, re.DOTALL)[0])


@pytest.mark.slow
def test_the_site_is_whole_needs_no_network_and_refuses_a_broken_link(root, tmp_path):
    for folder in ("docs", "examples"):
        shutil.copytree(
            root / folder, tmp_path / folder, ignore=shutil.ignore_patterns("reference")
        )
    shutil.copy(root / "README.md", tmp_path)
    done, site = build(tmp_path), tmp_path / "site"
    assert done.returncode == 0, done.stderr

    pages = {path: path.read_text() for path in site.rglob("*.html") if "_static" not in path.parts}
    for path, page in pages.items():
        for tag, address in re.findall(r'<(\w+)\b[^>]*? (?:src|href)="([^"]+)"', page):
            if address.startswith("http"):
                assert tag == "a", f"{path} loads {address}"
                continue
            file, anchor = re.fullmatch(r"([^?#]*)[^#]*#?(.*)", unquote(address)).groups()
            target = (path.parent / file).resolve() if file else path
            assert target.exists(), f"{path}: {address}"
            assert not anchor or f'id="{anchor}"' in pages[target], f"{path}: {address}"
        assert "$$" not in article(page), path
    assert "_static/mathjax/" in pages[site / "model.html"]

    reference = "".join(page for path, page in pages.items() if path.parent.name == "reference")
    assert [name for name in aoup.__all__ if f'id="aoup.{name}"' not in reference] == []
    disk = article(pages[site / "reference/aoup.Disk.html"])
    assert "distribution(r, eta_r, eta_t, *, out=None)" in disk
    assert "per reference density: in k_B T" in disk
    assert "density(r, eps, radius)" in article(pages[site / "compiled-modules.html"])
    assert "--half-width" in article(pages[site / "commands.html"])

    with (tmp_path / "docs/glossary.md").open("a") as page:
        page.write("\n[a](lost.md), [b](model.md#mislaid), ![c](images/gone.png)\n")
    done = build(tmp_path)
    assert done.returncode != 0
    assert all(word in done.stderr for word in ("lost", "mislaid", "gone"))
