# Simulates the effects of several sites, pools them with metafor, and calibrates a simulated model. Run it in this folder:
#   Rscript make-pool-fixtures.R
suppressMessages(library(metafor))
set.seed(3)
number <- function(x) sprintf("%.15g", x)
rows <- NULL
for (case in 1:24) {
  sites <- 2 + case %% 7
  se <- round(runif(sites, 0.03, 0.15), 4)
  effect <- round(rnorm(sites, 0.2, sqrt(se^2 + (case %% 3 * 0.08)^2)), 4)
  fit <- rma(effect, sei = se, method = "REML", test = "knha", control = list(threshold = 1e-14, maxiter = 10000, stepadj = 0.5))
  rows <- rbind(rows, data.frame(effects = paste(effect, collapse = " "), errors = paste(se, collapse = " "), estimate = number(fit$b[1]),
    se = number(fit$se), low = number(fit$ci.lb), high = number(fit$ci.ub), p = number(fit$pval), tau2 = number(fit$tau2), I2 = number(fit$I2)))
}
save <- function(d, name) {
  writeLines(paste("# Simulated by make-pool-fixtures.R with R", getRversion(), "and metafor", packageVersion("metafor")), name)
  suppressWarnings(write.table(d, name, append = TRUE, sep = ",", row.names = FALSE, quote = FALSE))
}
save(rows, "pool-answers.csv")

odds <- round(rnorm(60, 0.5, 2), 4)
inside <- rbinom(60, 1, plogis(0.6 * odds - 1))
control <- glm.control(epsilon = 1e-14)
wald <- function(fit) number(c(tail(coef(fit), 1), tail(confint.default(fit), 1)))
save(data.frame(inside = paste(odds[inside == 1], collapse = " "), outside = paste(odds[inside == 0], collapse = " "),
  t(setNames(c(wald(glm(inside ~ odds, binomial, control = control)), wald(glm(inside ~ 1, binomial, offset = odds, control = control)),
    number(mean((inside - plogis(odds))^2))), c(outer(c("", "_low", "_high"), c("slope", "intercept"), function(a, b) paste0(b, a)), "brier")))),
  "calibration-answers.csv")
