#include "app/cli/csvoptions.h"

#include <cstdio>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace fasor::cli {

void CsvOptions::addTo(Invocation &call)
{
    call.addOption({"o", "output"}, tr("The CSV or .xlsx file to write; - is standard output."), "FILE");
    call.addOption(
        {"locale"},
        tr("The form of the CSV: for Excel in Brazil or Italy, or neutral (default: the language's)."),
        "pt_BR|it|C");
}

CsvStyle CsvOptions::style(Invocation &call)
{
    if (!call.isSet("locale"))
        return CsvWriter::styleFor(QLocale());
    const QString name = call.text("locale");
    if (name.toUpper() == "C")
        return CsvStyle::Neutral;
    const QString code = language::match(name);
    if (code.isEmpty())
        call.complain(tr("--locale takes pt_BR, it or C, not “%1”.").arg(name));
    return CsvWriter::styleFor(QLocale(code));
}

HeadingLanguage::HeadingLanguage(const Invocation &call)
    : m_loan(call.hasChosenLanguage() ? QString() : language::match(call.text("locale")))
{
}

ProgressLine::~ProgressLine()
{
    if (m_percent >= 0)
        std::fputs("     \r", stderr);
}

void ProgressLine::show(double share)
{
#ifdef Q_OS_WIN
    static const bool isTerminal = _isatty(_fileno(stderr)) != 0;
#else
    static const bool isTerminal = isatty(STDERR_FILENO) != 0;
#endif
    const int percent = int(share * 100);
    if (isTerminal && std::exchange(m_percent, percent) != percent)
        std::fprintf(stderr, "%3d %%\r", percent);
}

} // namespace fasor::cli
