# Simulates tables of patients and computes the statistics of each design with R. Run it in this folder:
#   Rscript make-design-fixtures.R
suppressMessages({ library(survival); library(pROC); library(sandwich) })
options(warn = -1)
set.seed(2)
answers <- data.frame()
note <- function(command, row, values) {
  answers <<- rbind(answers, data.frame(command, row, column = names(values),
    value = ifelse(is.finite(values), sprintf("%.15g", values), "")))
}
save <- function(d, name) {
  writeLines("# Simulated by make-design-fixtures.R", name)
  write.table(d, name, append = TRUE, sep = ",", na = "", row.names = FALSE, quote = FALSE)
}
interval <- function(name, ending, values) setNames(values, paste0(name, c("", "_low", "_high"), ending))
measures <- c("smooth", "ties", "holes")
simulate <- function(level) {
  n <- length(level)
  data.frame(smooth = round(rnorm(n, level), 6), ties = rpois(n, 4 * exp(level / 4)),
    holes = ifelse(runif(n) < 0.15, NA, round(rlnorm(n, level / 2), 6)))
}
adjusted <- function(without, with, n) {
  test <- anova(without, with)
  c(n_adjusted = n, F_adjusted = test$F[2], p_adjusted = test$`Pr(>F)`[2])
}

pairs_of_groups <- function(d, x) {
  unlist(combn(unique(d$group), 2, function(pair) {
    a <- na.omit(x[d$group == pair[1]])
    b <- na.omit(x[d$group == pair[2]])
    ending <- paste0("_", pair[1], "_vs_", pair[2])
    curve <- roc(controls = b, cases = a, direction = "<")
    area <- as.numeric(auc(curve))
    area <- plogis(qlogis(area) + c(0, -1, 1) * qnorm(0.975) * sqrt(var(curve, method = "delong")) / (area * (1 - area)))
    limits <- wilcox.test(a, b, conf.int = TRUE, tol.root = 1e-12)$conf.int
    c(interval("auc", ending, area), interval("shift", ending, c(median(outer(a, b, "-")), limits)))
  }, simplify = FALSE))
}

hazards <- function(fit) {
  s <- summary(fit)
  c(n = fit$n, events = fit$nevent, hazard_ratio = s$conf.int[1, 1], hazard_low = s$conf.int[1, 3],
    hazard_high = s$conf.int[1, 4], p_cox = s$coefficients[1, 5], c_index = unname(s$concordance[1]),
    p_proportional = cox.zph(fit, terms = FALSE)$table[1, "p"])
}

patients <- function(name, sizes) {
  group <- rep(LETTERS[seq_along(sizes)], sizes)
  n <- length(group)
  age <- round(rnorm(n, 50 + 4 * as.integer(factor(group)), 8))
  level <- as.integer(factor(group)) / 2 + (age - 55) / 15
  d <- data.frame(group, age = replace(age, 3, NA), sex = sample(c("F", "M"), n, TRUE), site = sample(c("x", "y", "z"), n, TRUE),
    EF = replace(round(55 - 4 * level + rnorm(n, 0, 6)), 5, NA), time = ceiling(rexp(n, exp(level / 2) / 20)),
    died = rbinom(n, 1, 0.7), simulate(level))
  save(d, name)
  run <- function(options) paste("compare", name, "--measures smooth,ties,holes", options)
  control <- coxph.control(eps = 1e-12, toler.chol = 1e-14, iter.max = 100)
  for (m in measures) {
    row <- paste0("measure=", m)
    d$x <- d[[m]]
    note(run("--group group"), row, pairs_of_groups(d, d$x))
    k <- na.omit(d[c("x", "group", "age", "site")])
    note(run("--adjust age,site"), row, adjusted(lm(rank(x) ~ rank(age) + site, k), lm(rank(x) ~ rank(age) + site + group, k), nrow(k)))
    test <- cor.test(d$x, d$EF, method = "spearman", exact = FALSE)
    note(run("--outcome EF"), row, c(rho = unname(test$estimate), p_rho = test$p.value))
    k <- na.omit(d[c("x", "EF", "age", "sex")])
    note(run("--outcome EF --adjust age,sex"), row, c(n = nrow(k), rho_unadjusted = unname(test$estimate),
      rho = cor(resid(lm(rank(x) ~ rank(age) + sex, k)), resid(lm(rank(EF) ~ rank(age) + sex, k))),
      p_rho = summary(lm(rank(x) ~ rank(EF) + rank(age) + sex, k))$coefficients[2, 4]))
    k <- na.omit(d[c("x", "time", "died")])
    note(run("--survival time,died"), row, hazards(coxph(Surv(time, died) ~ scale(x), k, control = control)))
    ranked <- coxph(Surv(time, died) ~ I(2 * rank(x) / nrow(k)), k, control = control)
    note(run("--survival time,died"), row, interval("hazard", "_quartiles",
      exp(coef(ranked)[[1]] + c(0, -1, 1) * qt(0.975, ranked$nevent - 1) * sqrt(vcov(ranked)[1, 1]))))
    if (n > 100) note("score", m, c(p = unname(summary(coxph(Surv(time, died) ~ rank(x), k))$sctest["pvalue"])))
    if (n > 100 && m != "holes") note("score", m, c(effect = cor(rank(k$x), resid(coxph(Surv(time, died) ~ 1, k)))))
    k <- na.omit(d[c("x", "time", "died", "age", "site")])
    note(run("--survival time,died --adjust age,site"), row, hazards(coxph(Surv(time, died) ~ scale(x) + age + site, k, control = control)))
  }
  described <- function(variable, level, p) note(paste("compare", name, "--analysis patient-table"), paste0("variable=", variable, ";level=", level), c(p = p))
  described("age", "", if (length(sizes) == 2) wilcox.test(age ~ group, d)$p.value else kruskal.test(age ~ factor(group), d)$p.value)
  for (v in c("sex", "site", "died")) {
    counts <- table(d[[v]], d$group)
    exact <- length(counts) == 4 || min(chisq.test(counts)$expected) < 5
    described(v, rownames(counts)[1], if (exact) fisher.test(counts)$p.value else chisq.test(counts)$p.value)
  }
}

paired <- function(name, subjects, conditions) {
  d <- expand.grid(group = conditions, subject = paste0("s", seq_len(subjects)), stringsAsFactors = FALSE)
  d <- rbind(d[-4, ], d[c(1, 8), ])
  d <- cbind(d, pulse = round(rnorm(nrow(d), 800, 60), 2), simulate(match(d$group, conditions) / 2))
  save(d, name)
  wide <- function(x) tapply(x, list(d$subject, factor(d$group, conditions)), mean, na.rm = TRUE)
  run <- paste("compare", name, "--measures smooth,ties,holes --paired")
  for (m in measures) {
    w <- na.omit(wide(d[[m]]))
    p <- if (ncol(w) == 2) wilcox.test(w[, 2], w[, 1], paired = TRUE)$p.value else friedman.test(w[, ])$p.value
    change <- w[, 2] - w[, 1]
    means <- outer(change, change, "+") / 2
    # R drops changes that equal mu before it estimates, so mu is a value that none has.
    limits <- wilcox.test(change, mu = pi / 1000, conf.int = TRUE, tol.root = 1e-12)$conf.int
    note(run, paste0("measure=", m), c(n_pairs = nrow(w), p_paired = p,
      interval("change", paste0("_", conditions[1], "_to_", conditions[2]), c(median(means[upper.tri(means, TRUE)]), limits))))
    k <- data.frame(x = c(w), pulse = c(wide(d$pulse)[rownames(w), ]), subject = factor(c(row(w))), condition = factor(c(col(w))))
    note(paste(run, "--adjust pulse"), paste0("measure=", m),
      adjusted(lm(rank(x) ~ subject + rank(pulse), k), lm(rank(x) ~ subject + rank(pulse) + condition, k), nrow(w)))
  }
}

slopes <- function(name) {
  subject <- rep(1:9, c(2, 3, 1, 4, 2, 3, 2, 5, 2))
  d <- data.frame(group = "A", subject, months = sample(3:90, length(subject)))
  d$x <- round(rnorm(9)[subject] + d$months / 50 + rnorm(nrow(d), 0, 0.3), 6)
  save(d, name)
  run <- paste("trend", name)
  fit <- lm(x ~ I(months / 12), d)
  se <- sqrt(vcovCL(fit, cluster = d$subject, type = "HC1")[2, 2])
  note(run, "analysis=slope-clustered", c(slope_per_year = coef(fit)[[2]], se = se, p = 2 * pt(-abs(coef(fit)[[2]] / se), 8)))
  own <- na.omit(sapply(split(d, d$subject), function(k) coef(lm(x ~ I(months / 12), k))[[2]]))
  for (s in names(own)) note(run, paste0("analysis=slope-own;subject=", s), c(slope_per_year = own[[s]]))
  note(run, "analysis=slope-own-mean", c(slope_per_year = mean(own), se = t.test(own)$stderr, p = t.test(own)$p.value))
}

patients("patients-small.csv", c(12, 9, 14))
patients("patients-large.csv", c(70, 55))
paired("paired-small.csv", 14, c("before", "after"))
paired("paired-large.csv", 70, c("before", "after"))
paired("paired-three.csv", 16, c("rest", "tilt", "drug"))
slopes("repeated-visits.csv")

versions <- sapply(c("survival", "pROC", "sandwich"), function(p) paste(p, packageVersion(p)))
writeLines(paste("# Computed by make-design-fixtures.R with R", getRversion(), "and", paste(versions, collapse = ", ")), "design-answers.csv")
write.table(answers, "design-answers.csv", append = TRUE, sep = ",", row.names = FALSE, quote = 1)
