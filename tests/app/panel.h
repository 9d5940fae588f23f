#pragma once

#include "core/catalog/catalog.h"
#include "core/simulator/virtualline.h"
#include "tests/support/process.h"
#include "tests/support/testing.h"

#include <QJsonArray>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace fasor::testing {

/// Simulated lines, and a folder for the files of one job.
class Panel {
public:
    /// Returns the new line's link.
    QString addLine(const QString &listen = "rtu-tcp://127.0.0.1:0")
    {
        return m_lines.emplace_back().listen(linkOf(listen))->toString();
    }

    /// Puts a meter on the latest line, at its factory address unless one is given.
    VirtualMeter &addMeter(const QString &modelId, int serial, int unit = 0)
    {
        const ModelPtr model = *Catalog::builtIn().find(modelId);
        VirtualLine &line = m_lines.back();
        VirtualMeter &meter = line.addMeter(model, unit > 0 ? unit : model->defaults.unitOn(line.link().kind),
                                            {{}, {}, QString::number(serial)});
        meter.setRestartTime(20ms);
        if (line.link().isSerial())
            meter.setSerial(line.link().baud, line.link().format);
        meter.addPart([this](const QModbusRequest &request) {
            writes += !pdu::isRead(request);
            return std::nullopt;
        });
        return meter;
    }

    VirtualLine &line() { return m_lines.back(); }
    QString path(const QString &name) const { return m_folder.filePath(name); }

    Finished commission(const QString &sheet, const QStringList &options = {"--yes", "--json"},
                        const QByteArray &answer = {}) const
    {
        writeFile(path("panel.csv"), sheet.toUtf8());
        return runCli(QStringList{"commission", path("panel.csv"), "--timeout", "400"} + options, answer);
    }

    int writes = 0;

private:
    std::deque<VirtualLine> m_lines;
    QTemporaryDir m_folder;
};

inline void setLoad(VirtualMeter &meter, const QStringList &conditions)
{
    meter.instrument().setLoad(*Load::typical(1).with(conditions));
}

inline QStringList resultsOf(const Finished &finished)
{
    QStringList results;
    for (const QJsonValue meter : finished.json()["meters"].toArray())
        results.append(meter["result"].toString());
    return results;
}

inline QString findingsOf(const QJsonValue &wiring)
{
    QString text = wiring["verdict"].toString();
    for (const QJsonValue finding : wiring["findings"].toArray())
        text += u' ' + finding["kind"].toString() + u':'
                + finding["phases"].toVariant().toStringList().join(QString());
    return text;
}

/// Empty without pdftotext.
inline QString textOfPdf(const QString &path)
{
    const QString program = QStandardPaths::findExecutable("pdftotext");
    return program.isEmpty()
               ? QString()
               : Process(program, {"-layout", "-enc", "UTF-8", path, "-"}).finish().output.simplified();
}

} // namespace fasor::testing
