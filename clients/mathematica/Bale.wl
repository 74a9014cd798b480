(* The NetLogo-Mathematica link's functions, over `bale control`. It has not been run in Mathematica. *)

BeginPackage["Bale`"];

NLStart::usage = "NLStart[] starts Bale from the PATH. NLStart[{\"node\", \".../bin/bale.js\"}] says how to start it.";
NLQuit::usage = "NLQuit[] ends Bale's process.";
NLLoadModel::usage = "NLLoadModel[path] opens a model.";
NLCommand::usage = "NLCommand[parts] runs commands. Strings are code, and other parts become NetLogo values.";
NLReport::usage = "NLReport[parts] gives the value of a reporter.";
NLDoReport::usage = "NLDoReport[command, reporter, n] runs a command n times, and lists the reporter's value after each.";
NLGetPatches::usage = "NLGetPatches[variable] gives a patch variable as a matrix, in rows from the top.";
NLCommand::failed = "`1`";

Begin["`Private`"];

NLStart[program_List : {"bale"}] := (NLQuit[]; process = StartProcess[Append[program, "control"]];);

NLQuit[] := If[Head[process] === ProcessObject, KillProcess[process]; Clear[process]];

(* The link is in UTF-8 bytes, whatever the session's own encoding. *)
send[request_] := BinaryWrite[process, Append[Normal[ExportByteArray[request, "RawJSON", "Compact" -> True]], 10]];

receive[] := With[{line = ReadLine[process]},
  If[StringQ[line],
    ImportByteArray[ByteArray[ToCharacterCode[line]], "RawJSON"],
    <|"error" -> <|"message" -> "Bale is not running. Use NLStart."|>|>]];

(* Gives the named part of the result. *)
call[method_, params_, part_ : None] := Module[{reply},
  send[<|"jsonrpc" -> "2.0", "id" -> 1, "method" -> method, "params" -> params|>];
  While[KeyExistsQ[reply = receive[], "method"], WriteString[$Output, reply["params", "text"]]];
  Which[
    KeyExistsQ[reply, "error"], Message[NLCommand::failed, reply["error", "message"]]; $Failed,
    part === None, Null,
    True, reply["result", part]]];

literal[True] = "true";
literal[False] = "false";
literal[text_String] := "\"" <> StringReplace[text, {"\\" -> "\\\\", "\"" -> "\\\"", "\n" -> "\\n"}] <> "\"";
literal[items_List] := "[" <> StringRiffle[literal /@ items] <> "]";
literal[number_?NumericQ] := ExportString[N[number], "RawJSON"];

code[parts___] := StringRiffle[If[StringQ[#], #, literal[#]] & /@ {parts}];

NLLoadModel[path_String] := If[
  call["open", <|"path" -> ExpandFileName[path]|>] === $Failed, $Failed, NLCommand["random-seed new-seed"]];

NLCommand[parts__] := call["command", <|"code" -> code[parts]|>];

NLReport[parts__] := call["report", <|"code" -> code[parts]|>, "value"];

NLDoReport[command_String, reporter_String, n_Integer] := Replace[
  call["repeatReport", <|"command" -> command, "reporters" -> {reporter}, "times" -> n|>, "rows"],
  rows_List :> First /@ rows];

NLGetPatches[variable_String] := Replace[
  NLReport["map [ __patch -> [", variable, "] of __patch ] sort patches"],
  values_List :> Partition[values, NLReport["world-width"]]];

End[];
EndPackage[];
