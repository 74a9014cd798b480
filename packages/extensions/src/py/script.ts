/** The program that Python runs. It takes a JSON request on each line. */
export const SCRIPT = String.raw`
import io, json, math, numbers, sys, traceback
from collections.abc import Iterable, Mapping, Sized

requests = io.TextIOWrapper(sys.stdin.buffer, encoding="utf-8")
sys.stdin = io.StringIO()
answers = sys.stdout
answers.reconfigure(encoding="utf-8", line_buffering=True)
sys.stderr = answers
sys.path[0] = ""
scope = {"__name__": "__main__"}


def to_netlogo(value):
    if hasattr(value, "tolist"):
        value = value.tolist()
    if value is None or isinstance(value, (bool, str)):
        return value
    if isinstance(value, numbers.Real):
        if not math.isfinite(value):
            raise ValueError("Python reported %s, which is not a number in NetLogo" % value)
        return float(value)
    if isinstance(value, Mapping):
        return [[str(key), to_netlogo(item)] for key, item in value.items()]
    if isinstance(value, Sized) and isinstance(value, Iterable):
        return [to_netlogo(item) for item in value]
    raise TypeError("NetLogo has no value like a Python %s" % type(value).__name__)


def carry_out(action, text, value=None):
    if action == "run":
        exec(text, scope)
    elif action == "set":
        scope[text] = value
    else:
        return to_netlogo(eval(text.strip(), scope))


def answer(reply):
    answers.write("\x1e" + json.dumps(reply) + "\n")
    answers.flush()


answer({})
for line in requests:
    try:
        answer({"value": carry_out(*json.loads(line))})
    except Exception as error:
        answer({"error": "".join(traceback.format_exception_only(type(error), error)).strip()})
`
