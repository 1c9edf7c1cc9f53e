"""The public interface as plain data, and the changes to it that would break a program."""

import inspect
import io
import pickle
from importlib import import_module
from importlib.metadata import entry_points

import click

MODULES = ["", ".baselines", ".coba", ".environments", ".experiments", ".logs"]
NOT_CONSTRUCTED_BY_USERS = {"ConfidenceSet", "Environment", "Model"}


def public_names():
    modules = [import_module(f"logitbandit{suffix}") for suffix in MODULES]
    return {f"{m.__name__}.{name}": getattr(m, name) for m in modules for name in m.__all__}


def pickled_members(value):
    """The classes and functions of ours that its pickle names."""
    named = set()

    class Noting(pickle.Unpickler):
        def find_class(self, module, name):
            member = super().find_class(module, name)
            if module.startswith("logitbandit"):
                named.add(member)
            return member

    Noting(io.BytesIO(pickle.dumps(value))).load()
    return named


def describe():
    """An entry for each name, member of a class, and command."""
    entries = {}
    for name, value in public_names().items():
        if inspect.isclass(value):
            entries |= _describe_class(name, value)
        else:
            entries[name] = _describe_value(value)
    (script,) = entry_points(group="console_scripts", name="logitbandit")
    main = script.load()
    entries["$ logitbandit"] = _describe_command(main)
    for name, command in main.commands.items():
        entries[f"$ logitbandit {name}"] = _describe_command(command)
    return entries


def breaks(released, current):
    """What a program written against `released` could trip over in `current`."""
    found = []
    for name, old in released.items():
        if name in current:
            found += [f"{name}: {problem}" for problem in _entry_breaks(old, current[name])]
        else:
            found.append(f"{name} is gone")
    return found


def _describe_value(value):
    if not (inspect.isfunction(value) or inspect.ismethod(value)):
        return {"kind": "value"}
    return {"kind": "function", "parameters": _describe_parameters(value)}


def _describe_class(name, kind):
    public = [value for value in public_names().values() if inspect.isclass(value)]
    ours = [base for base in kind.__mro__ if base.__module__.startswith("logitbandit")]
    bases = [base.__name__ for base in kind.__mro__[1:-1] if base in public or base not in ours]
    entries = {name: {"kind": "class", "bases": bases}}
    has_constructor = any("__init__" in vars(base) for base in ours)
    if has_constructor and kind.__name__ not in NOT_CONSTRUCTED_BY_USERS:
        entries[name]["parameters"] = _describe_parameters(kind)
    members = {member for base in ours for member in vars(base)}
    for member in sorted(members | set(getattr(kind, "__dataclass_fields__", ()))):
        if not member.startswith("_"):
            entries[f"{name}.{member}"] = _describe_value(getattr(kind, member, None))
    return entries


def _describe_parameters(function):
    described = {}
    for position, each in enumerate(inspect.signature(function).parameters.values()):
        ways = []
        if each.kind in (each.POSITIONAL_ONLY, each.POSITIONAL_OR_KEYWORD):
            ways.append(f"position {position}")
        if each.kind in (each.KEYWORD_ONLY, each.POSITIONAL_OR_KEYWORD):
            ways.append("keyword")
        required = bool(ways) and each.default is each.empty
        default = None if each.default is each.empty else repr(each.default)
        ways = ways or [each.kind.description]
        described[each.name] = {"ways": ways, "required": required, "default": default}
    return described


def _describe_command(command):
    """Each spelling of a flag is a parameter, and so is each place of an argument."""
    described = {}
    context = click.Context(command, **command.context_settings)
    parameters = command.get_params(context)
    arguments = [each for each in parameters if isinstance(each, click.Argument)]
    for each in parameters:
        info = each.to_info_dict()
        ways = ["alone" if info.get("is_flag") else "with a value"]
        ways += ["repeated"] * each.multiple
        ways += [f"choice {choice}" for choice in info["type"].get("choices", ())]
        default = repr(info["default"]) if info["default"] else None
        names = each.opts + each.secondary_opts
        for name in [f"argument {arguments.index(each)}"] if each in arguments else sorted(names):
            described[name] = {"ways": ways, "required": each.required, "default": default}
    return {"kind": "command", "parameters": described}


def _entry_breaks(old, new):
    if old["kind"] != new["kind"]:
        yield f"was a {old['kind']}"
        return
    for base in old.get("bases", []):
        if base not in new["bases"]:
            yield f"no longer derives from {base}"
    if "parameters" in old:
        yield from _parameter_breaks(old["parameters"], new.get("parameters", {}))


def _parameter_breaks(old, new):
    for name, was in old.items():
        if name not in new:
            yield f"{name} is gone"
        elif lost := [way for way in was["ways"] if way not in new[name]["ways"]]:
            yield f"{name} lost {', '.join(lost)}"
        elif not was["required"] and was["default"] != new[name]["default"]:
            yield f"{name} has another default"
    for name, now in new.items():
        if now["required"] and not (name in old and old[name]["required"]):
            yield f"{name} is now required"
