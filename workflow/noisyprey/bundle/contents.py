"""What goes into a bundle beside the results, and the record that says where it all came from."""

import sys
from importlib import metadata
from pathlib import Path
from typing import Any

import yaml

from noisyprey import __version__
from noisyprey.bundle.archive import FORMAT, sha256
from noisyprey.bundle.origin import origin
from noisyprey.bundle.scope import scope_of
from noisyprey.files import write_if_changed
from noisyprey.pipeline.plan import Plan, nearby
from noisyprey.pipeline.stamps import JOBS
from noisyprey.project import LIBRARY, REFERENCE, files_in, shipped
from noisyprey.reader.config import load_config

CONFIG = "config/config.yaml"
_PACKAGES = "bagit jinja2 matplotlib numba numpy pillow rocrate scipy sdeint snakemake sympy".split()


def bundle_job(plan: Plan) -> dict[str, Any]:
    """It changes with the commit and with any source, and so the bundle is then made again."""
    project, workflow = _project_files(plan), _workflow_files(plan.root)
    if overridden := plan.config != load_config(plan.folder):
        # A rebuild must get what `--config` gave this run.
        project.pop("config/config.yml", None)
        project[CONFIG] = JOBS / "config.yaml"
        write_if_changed(project[CONFIG], yaml.safe_dump(plan.config.model_dump(mode="json"), sort_keys=False))
    paths = dict(sorted((workflow | project).items()))
    sources = {name: sha256(path) for name, path in paths.items()}
    home = plan.folder.parent
    if home.samefile(plan.root):
        source, checkout = origin(home, sources), None
    else:
        source = origin(home, {name: sources[name] for name in project})
        checkout = origin(plan.root, {name: sources[name] for name in workflow})
    if overridden and source["commit"]:
        source = source | {"uncommitted": sorted({*source["uncommitted"], CONFIG})}
    record = {
        "format": FORMAT,
        "version": __version__,
        **source,
        "workflow": checkout if checkout and checkout["commit"] else None,
        "seed": plan.config.seed,
        "environment": {"python": "{}.{}".format(*sys.version_info)}
        | {name: metadata.version(name) for name in _PACKAGES},
        "papers": {
            paper.id: {
                "title": paper.file.title,
                "citation": paper.file.citation.text if paper.file.citation else "",
                "scope": scope_of(paper).model_dump(mode="json"),
            }
            for paper in plan.papers.values()
        },
        "sources": sources,
    }
    return {"record": record, "paths": {name: nearby(path) for name, path in paths.items()}}


def report_job(plan: Plan, record: dict[str, Any]) -> dict[str, Any]:
    """What the report says of its run. It takes the commit from the bundle's record, so that the two agree."""
    return {
        "subject": plan.config.subject,
        "seed": plan.config.seed,
        "formats": plan.formats,
        "commit": record["commit"],
        "uncommitted": bool(record["uncommitted"]),
    }


def _project_files(plan: Plan) -> dict[str, Path]:
    config = {f"config/{path.as_posix()}": plan.folder / path for path in files_in(plan.folder)}
    frozen = (REFERENCE / f"{paper}.yaml" for paper in plan.papers)
    return config | {path.as_posix(): path for path in frozen if path.is_file()}


def _workflow_files(root: Path) -> dict[str, Path]:
    """As in a checkout, also when they come from an installed package. The bundle has a README of its own."""
    names = [path.as_posix() for path in shipped(root) if path.parts[0] not in ("config", "README.md")]
    library = {f"workflow/noisyprey/{path.as_posix()}": LIBRARY / path for path in files_in(LIBRARY)}
    return {name: root / name for name in names} | library


def retire(bundle: Path) -> None:
    """Keep a bundle that no longer describes the folder, under a name that says so."""
    bundle.replace(outdated(bundle))
    print(f"noisyprey: the bundle is out of date, and is now {outdated(bundle)}", file=sys.stderr)


def outdated(bundle: Path) -> Path:
    return bundle.with_name(f"{bundle.name}.outdated")
