#pragma once

#include "app/cli/invocation.h"
#include "core/history/csvwriter.h"
#include "core/support/language.h"

namespace fasor::cli {

/// -o FILE and --locale, for the commands that write CSV.
class CsvOptions {
    Q_DECLARE_TR_FUNCTIONS(CsvOptions)

public:
    static void addTo(Invocation &call);

    static CsvStyle style(Invocation &call);
};

/// Speaks the language of --locale for as long as it lives, unless --lang has chosen one. A spreadsheet
/// in Italian wants Italian headings.
class HeadingLanguage {
public:
    explicit HeadingLanguage(const Invocation &call);

private:
    language::Loan m_loan;
};

/// A percentage on standard error that overwrites itself, if that is a terminal.
class ProgressLine {
public:
    ProgressLine() = default;
    ~ProgressLine();
    Q_DISABLE_COPY_MOVE(ProgressLine)

    void show(double share);

private:
    int m_percent = -1;
};

} // namespace fasor::cli
