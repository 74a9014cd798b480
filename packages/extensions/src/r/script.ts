/** The program that R runs. It evaluates each line, and needs no package. */
export const SCRIPT = String.raw`
local({
  assign("nl.env", new.env(parent = globalenv()), globalenv())
  options(warn = 1)

  quoted <- function(text) {
    codes <- utf8ToInt(enc2utf8(text))
    if (anyNA(codes)) codes <- utf8ToInt(iconv(text, "latin1", "UTF-8"))
    # JSON writes a character beyond the first plane as two.
    units <- unlist(lapply(codes, function(code) {
      if (code < 65536) code else c(55232 + code %/% 1024, 56320 + code %% 1024)
    }))
    paste0('"', paste(sprintf("\\u%04x", as.integer(units)), collapse = ""), '"')
  }
  bracketed <- function(items) paste0("[", paste(items, collapse = ","), "]")

  to_json <- function(value) {
    if (is.null(value)) stop("R gave NULL, and NetLogo has no such value.")
    if (is.factor(value)) value <- as.character(value)
    if (is.list(value)) return(bracketed(vapply(value, to_json, "")))
    if (!is.atomic(value) || is.complex(value)) stop("NetLogo has no value like an R ", class(value)[1], ".")
    value <- as.vector(value)
    if (anyNA(value) || any(is.infinite(value))) stop("R gave NA, NaN or Inf, and NetLogo has no such value.")
    items <- if (is.character(value)) vapply(value, quoted, "")
      else if (is.logical(value)) tolower(value)
      else sprintf("%.17g", as.double(value))
    if (length(items) == 1) items else bracketed(items)
  }

  run <- function(code, place) {
    eval(parse(text = code, encoding = "UTF-8"), get(place, globalenv()))
  }
  put <- function(name, value) assign(name, value, get("nl.env", globalenv()))
  frame <- function(columns) {
    rows <- max(lengths(columns))
    padded <- lapply(columns, function(column) if (is.list(column)) I(column[seq_len(rows)]) else column[seq_len(rows)])
    data.frame(padded, check.names = FALSE, stringsAsFactors = FALSE)
  }
  clear <- function(everything) {
    if (everything) rm(list = ls(globalenv()), envir = globalenv())
    assign("nl.env", new.env(parent = globalenv()), globalenv())
  }

  answer <- function(json) {
    cat("\x1e", json, "\n", sep = "")
    flush(stdout())
  }
  requests <- file("stdin", "r")
  answer("{}")
  while (length(line <- readLines(requests, 1)) > 0) {
    answer(tryCatch(
      paste0('{"value":', eval(parse(text = line)), "}"),
      error = function(error) paste0('{"error":', quoted(conditionMessage(error)), "}")
    ))
  }
}, envir = new.env(parent = baseenv()))
`
