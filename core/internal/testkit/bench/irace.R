# Has irace tune a method for the part "tuning" of make bench, and prints its winner as flags.
#
#   Rscript irace.R PARAMETERS DEFAULTS RUNS SEED PROGRAM FLAGS...
#
# PARAMETERS is a file in irace's own form, and DEFAULTS one with the first candidate. The flags say what each run solves.
suppressMessages(library(irace))
arguments <- commandArgs(trailingOnly = TRUE)
parameters <- readParameters(arguments[1], digits = 2)

as_flags <- function(configuration) {
  values <- vapply(parameters$names, function(name) format(configuration[[name]], scientific = FALSE), "")
  paste0("--", parameters$names, " ", values, collapse = " ")
}

# irace minimises. An unstable board costs its violations, and a still life minus its cells, so that any still life is better.
run_once <- function(experiment, scenario) {
  flags <- c(arguments[-(1:5)], as_flags(experiment$configuration), "--seed", experiment$seed)
  json <- system2(arguments[5], c("solve --json --threads 1", flags), stdout = TRUE)
  number <- function(field) as.numeric(sub(".*: ([0-9]+),", "\\1", grep(sprintf('^  "%s":', field), json, value = TRUE)))
  list(cost = if (number("violations") > 0) number("violations") else -number("live"))
}

scenario <- defaultScenario(list(
  parameters = parameters, initConfigurations = read.table(arguments[2], header = TRUE), targetRunner = run_once, instances = "the problem",
  maxExperiments = as.integer(arguments[3]), seed = as.integer(arguments[4]), parallel = 2, logFile = "", quiet = TRUE
))
cat(as_flags(irace(scenario)[1, ]), "\n")
