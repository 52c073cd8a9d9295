# From the words of Natural Stories to a regression on their mean self-paced reading times.
# Usage: Rscript regress.R STORIES [options for hhmm measures]

suppressPackageStartupMessages(library(lme4))

memory <- c("entropy_reduction", "embedding_depth", "embedding_difference", "nofork_join", "fork_nojoin")
gaps <- c("filler_gap_creation", "filler_gap_storage", "filler_gap_integration", "integration_cost")
baseline <- c("zone", "word_number", "length", "log_frequency", "last_length", "last_log_frequency")

measure <- function(path, options) {
  output <- tempfile(fileext = ".tsv")
  call <- c("measures", "--table", path, "--column", "word", options)
  if (system2(Sys.getenv("HHMM", "hhmm"), shQuote(call), stdout = output) != 0)
    stop("hhmm measures failed; if hhmm is not on the PATH, set HHMM to it", call. = FALSE)
  read.delim(output, encoding = "UTF-8")
}

# A word is known by its story (item) and its position there (zone).
add_predictors <- function(words, times_path, frequencies_path) {
  key <- function(table, back = 0) paste(table$item, table$zone - back, sep = ".")
  times <- read.delim(times_path, quote = "")
  counts <- read.delim(frequencies_path, quote = "", header = FALSE, col.names = c("id", "n", "text", "count", "context"))

  words$time <- times$meanItemRT[match(key(words), key(times))]
  words$length <- nchar(words$word)
  words$log_frequency <- log(1 + counts$count[match(paste0(key(words), ".word"), counts$id)])
  words$is_inner <- duplicated(words$sentence_number) & duplicated(words$sentence_number, fromLast = TRUE)
  last <- match(key(words, back = 1), key(words))
  words$last_length <- words$length[last]
  words$last_log_frequency <- words$log_frequency[last]
  words[complete.cases(words[c("time", baseline)]), ]
}

partial_correlation <- function(words, predictor, beyond) {
  rest <- function(column) resid(lm(reformulate(beyond, column), words))
  cor(rest("time"), rest(predictor))
}

mixed_model <- function(words, predictors) {
  words[predictors] <- scale(words[predictors])
  lmer(reformulate(c(predictors, "(1 | item)", "(1 | word)"), "time"), words, REML = FALSE)
}

# What one more predictor adds: in a plain regression, and by the likelihood ratio of two mixed models.
gain <- function(words, predictor, beyond, smaller) {
  larger <- mixed_model(words, c(beyond, predictor))
  test <- anova(smaller, larger)
  data.frame(
    partial_r = round(partial_correlation(words, predictor, beyond), 4),
    ms_per_sd = round(fixef(larger)[[predictor]], 2),
    chi_squared = round(test$Chisq[2], 1),
    p = format.pval(test$`Pr(>Chisq)`[2], digits = 2),
    row.names = predictor)
}

report <- function(title, words, predictors, beyond) {
  smaller <- mixed_model(words, beyond)
  cat("\n", title, "\n", sep = "")
  print(do.call(rbind, lapply(predictors, gain, words = words, beyond = beyond, smaller = smaller)))
}

arguments <- commandArgs(trailingOnly = TRUE)
files <- file.path(arguments[1], c("all_stories.tok", "processed_wordinfo.tsv", "freqs-1.tsv"))
if (!all(file.exists(files)))
  stop("name a folder that holds ", paste(basename(files), collapse = ", "), call. = FALSE)

words <- add_predictors(measure(files[1], arguments[-1]), files[2], files[3])
cat(nrow(words), "words\n")
report("Beyond position, and the length and frequency of this word and the last:",
       words, c("surprisal", "lexical_surprisal", "syntactic_surprisal"), baseline)
report("Beyond those and surprisal, one at a time:", words, memory, c(baseline, "surprisal"))

# Every sentence ends in an integration, so its edges are left out, lest wrap-up pass for integration cost.
if (all(gaps %in% names(words))) {
  title <- sprintf("Fillers and gaps, beyond the same, in the %d words inside sentences:", sum(words$is_inner))
  report(title, words[words$is_inner, ], gaps, c(baseline, "surprisal"))
}
cat("\nThe mixed model with surprisal, in ms for each standard deviation:\n")
print(round(coef(summary(mixed_model(words, c(baseline, "surprisal")))), 2))
