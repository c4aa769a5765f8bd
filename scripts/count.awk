# Reads the output of a test runner, and prints how many tests passed and how many failed.

# dotnet test, once for each project
/^(Passed|Failed)! +- Failed:/ { failed += $4; passed += $6 }

# Node's runner
NF == 3 && $2 == "pass" { passed += $3 }
NF == 3 && ($2 == "fail" || $2 == "cancelled") { failed += $3 }

# The conformance suites: "language 41/42 (signatures 3/7); records 9/9"
/^[a-z][a-z -]* [0-9]+\/[0-9]+/ {
  for (field = 2; field <= NF; field++) {
    if ($field ~ /^[0-9]+\/[0-9]+;?$/) {
      split($field, score, "/")
      passed += score[1]
      failed += score[2] - score[1]
    }
  }
}

# One of these scripts, whose total stands for all above it
/^[0-9]+ passed, [0-9]+ failed$/ { passed = $1; failed = $3 }

END { print passed + 0, failed + 0 }
