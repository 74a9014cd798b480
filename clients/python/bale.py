"""Control NetLogo models in Bale from Python, with pyNetLogo's method names.

    from bale import NetLogoLink

    with NetLogoLink() as netlogo:
        netlogo.load_model("Fire.nlogo")
        netlogo.command("setup")
        print(netlogo.repeat_report("burned-trees", 10))

This file needs only Python 3.8 and Bale. Tables are pandas DataFrames where pandas is installed, and
otherwise dictionaries or lists of lists.
"""

import json
import os
import shutil
import subprocess
import time

try:
    import pandas
except ImportError:
    pandas = None


class NetLogoException(Exception):
    """A compile error, a runtime error or any other failure. `stack_trace` is set for a runtime error."""

    def __init__(self, message, stack_trace=None):
        super().__init__(message)
        self.stack_trace = stack_trace


def to_netlogo(value):
    """The text of a NetLogo literal."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if value is None:
        return "nobody"
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, (int, float)):
        return repr(value)
    if isinstance(value, str):
        for plain, escaped in [("\\", "\\\\"), ('"', '\\"'), ("\n", "\\n"), ("\r", "\\r")]:
            value = value.replace(plain, escaped)
        return '"%s"' % value
    return "[%s]" % " ".join(to_netlogo(item) for item in value)


def _find_bale():
    beside = os.path.join(os.path.dirname(os.path.abspath(__file__)), "..", "..", "bin", "bale.js")
    if os.path.exists(beside):
        return ["node", beside]
    installed = shutil.which("bale")
    if installed is None:
        raise NetLogoException('Bale is not on the PATH. Say where it is: NetLogoLink(bale=["node", ".../bin/bale.js"]).')
    return [installed]


class NetLogoLink:
    """One model at a time, in a process of its own. pyNetLogo's arguments about Java and windows are ignored."""

    def __init__(self, bale=None, on_output=None, **_ignored):
        self._on_output = on_output or (lambda text: print(text, end=""))
        self._count = 0
        self._process = subprocess.Popen(
            [*(bale or _find_bale()), "control"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            encoding="utf-8",
            # Ctrl-C is to halt the model, not to end it.
            start_new_session=True,
        )

    def __enter__(self):
        return self

    def __exit__(self, *_error):
        self.kill_workspace()

    def load_model(self, path):
        self._call("open", path=os.path.abspath(path))
        # As in NetLogo, runs differ unless they are seeded.
        self.command("random-seed new-seed")

    def kill_workspace(self):
        if self._process.poll() is None:
            self.halt()
            self._process.communicate()

    def command(self, netlogo_command):
        self._call("command", code=netlogo_command)

    def report(self, netlogo_reporter):
        return self._call("report", code=netlogo_reporter)["value"]

    def repeat_command(self, netlogo_command, reps):
        self.command("repeat %d [ %s\n]" % (reps, netlogo_command))

    def repeat_report(self, netlogo_reporter, reps, go="go", include_t0=True):
        """A dictionary from each reporter to its values, after each run of `go` until that stops."""
        reporters = [netlogo_reporter] if isinstance(netlogo_reporter, str) else list(netlogo_reporter)
        rows = self._rows("", reporters, times=1) if include_t0 else []
        rows += self._rows(go, reporters, times=reps)
        return {reporter: [row[index] for row in rows] for index, reporter in enumerate(reporters)}

    def report_while(self, netlogo_reporter, condition, command="go", max_seconds=10):
        """The reporter's values, after each run of the command for as long as the condition holds."""
        deadline = time.monotonic() + max_seconds
        values = []
        while time.monotonic() < deadline:
            rows = self._rows(command, [netlogo_reporter], times=1, **{"while": condition})
            if not rows:
                return values
            values.append(rows[0][0])
        raise NetLogoException("The condition still held after %s seconds." % max_seconds)

    def patch_report(self, attribute):
        """A patch variable or reporter, in rows from the top."""
        left, right, bottom, top = self._bounds()
        values = self.report("map [ __patch -> [ %s ] of __patch ] sort patches" % attribute)
        width = right - left + 1
        rows = [values[start : start + width] for start in range(0, len(values), width)]
        if pandas is None:
            return rows
        return pandas.DataFrame(rows, index=range(top, bottom - 1, -1), columns=range(left, right + 1))

    def patch_set(self, attribute, data):
        """Sets a patch variable from rows, top first."""
        rows = data.values if hasattr(data, "columns") else data
        values = to_netlogo([value for row in rows for value in row])
        self.command("(foreach sort patches %s [ [ __patch __value ] -> ask __patch [ set %s __value ] ])" % (values, attribute))

    def write_NetLogo_attriblist(self, agent_data, agent_name):
        """Sets turtles' variables from columns, one of which is `who`. `agent_name` is the breed's singular."""
        names = [name for name in agent_data if name != "who"]
        rows = to_netlogo(zip(agent_data["who"], *(agent_data[name] for name in names)))
        settings = " ".join("set %s item %d __row" % (name, index + 1) for index, name in enumerate(names))
        self.command("foreach %s [ __row -> ask %s first __row [ %s ] ]" % (rows, agent_name, settings))

    def export_world(self):
        return self._call("exportWorld")

    def halt(self):
        """Ends the call that is running. Ctrl-C does the same."""
        self._send(method="halt")

    def _bounds(self):
        return self.report("(list min-pxcor max-pxcor min-pycor max-pycor)")

    def _rows(self, command, reporters, **limits):
        return self._call("repeatReport", command=command, reporters=reporters, **limits)["rows"]

    def _send(self, **request):
        self._process.stdin.write(json.dumps({"jsonrpc": "2.0", **request}) + "\n")
        self._process.stdin.flush()

    def _call(self, method, **params):
        self._count += 1
        self._send(id=self._count, method=method, params=params)
        try:
            reply = self._await_reply()
        except KeyboardInterrupt:
            self.halt()
            raise
        if "error" in reply:
            error = reply["error"]
            raise NetLogoException(error["message"], error.get("data", {}).get("stackTrace"))
        return reply["result"]

    def _await_reply(self):
        for line in self._process.stdout:
            message = json.loads(line)
            if message.get("id") == self._count:
                return message
            if message.get("method") == "output":
                self._on_output(message["params"]["text"])
        raise NetLogoException("Bale's process has ended.")
