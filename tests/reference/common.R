# Sourced by each script here. Run one from this folder, as in: Rscript engines.R
# They need R 3.6 or later with jsonlite, and some need goftest or mnormt.

# Writes a named list as NAME.json with every digit, one line for each entry of each element.
# A vector of length one becomes a bare value unless it is wrapped in I().
write_reference <- function(name, content) {
  # jsonlite 1.8.4 stops at 15 digits, so numbers pass through it as marked text.
  mark <- function(x) {
    short <- sprintf("%.15g", x)
    x[] <- ifelse(is.finite(x), paste0("<#", ifelse(suppressWarnings(as.numeric(short)) == x, short, sprintf("%.17g", x)), "#>"), short)
    x
  }
  exact <- function(x) if (is.double(x)) mark(x) else if (is.list(x)) replace(x, seq_along(x), lapply(x, exact)) else x
  encode <- function(x) gsub('"<#|#>"', "", jsonlite::toJSON(exact(x), auto_unbox = TRUE, na = "string", null = "null"))
  section <- function(key) {
    x <- content[[key]]
    rows <- is.list(x) && is.null(names(x))
    body <- if (rows) paste0("[\n", paste(vapply(x, encode, ""), collapse = ",\n"), "\n]") else encode(x)
    paste0('"', key, '": ', body)
  }
  content <- c(list(madeBy = R.version.string), content)
  writeLines(c("{", paste(vapply(names(content), section, ""), collapse = ",\n"), "}"), paste0(name, ".json"))
}
