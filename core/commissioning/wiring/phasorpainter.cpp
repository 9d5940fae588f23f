#include "core/commissioning/wiring/phasorpainter.h"

#include <QPainter>
#include <QtMath>

namespace fasor {
namespace {

/// Angles run anticlockwise from three o'clock.
QPointF towards(double degrees, double length)
{
    return QPointF(std::cos(qDegreesToRadians(degrees)), -std::sin(qDegreesToRadians(degrees))) * length;
}

void drawGrid(QPainter &painter, double radius, const QColor &colour)
{
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(colour, radius / 200));
    painter.drawEllipse(QPointF(), radius, radius);
    painter.drawEllipse(QPointF(), radius / 2, radius / 2);
    for (int degrees = 0; degrees < 360; degrees += 30)
        painter.drawLine(towards(degrees, degrees % 90 == 0 ? 0 : 0.95 * radius), towards(degrees, radius));
}

void drawArrow(QPainter &painter, const QPen &pen, double degrees, double length, const QString &label,
               double labelTurn)
{
    const double head = std::min(5 * pen.widthF(), length);
    const QPointF tip = towards(degrees, length);
    painter.setPen(pen);
    painter.drawLine(QPointF(), towards(degrees, length - head * 0.9));
    painter.setPen(QPen(pen.color(), pen.widthF() / 2));
    painter.setBrush(pen.style() == Qt::SolidLine ? QBrush(pen.color()) : QBrush());
    painter.drawPolygon(
        QPolygonF({tip, tip - towards(degrees + 22, head), tip - towards(degrees - 22, head)}));

    const double size = QFontMetricsF(painter.font(), painter.device()).height();
    const QPointF centre = tip + towards(degrees + labelTurn, 0.85 * size);
    painter.drawText(QRectF(centre - QPointF(size, size), QSizeF(2 * size, 2 * size)), Qt::AlignCenter,
                     label);
}

} // namespace

void PhasorPainter::paint(QPainter &painter, const QRectF &area) const
{
    const double radius = std::min(area.width(), area.height()) / 2 - 1.6 * painter.fontMetrics().height();
    if (radius <= 0)
        return;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(area.center());
    drawGrid(painter, radius, gridColour);

    // The floors keep noise on a dead circuit from being drawn at full length.
    const double volts = std::max(50.0, std::ranges::max(readings, {}, &InputReading::voltage).voltage);
    const double amperes = std::max(1.0, std::ranges::max(readings, {}, &InputReading::current).current);
    for (size_t input = 0; input < 3; ++input) {
        const InputReading &reading = readings[input];
        const QString number = QString::number(input + 1);
        QPen pen(phaseColours[input], std::clamp(radius / 55, 1.4, 2.8), Qt::SolidLine, Qt::FlatCap);
        if (reading.voltage > volts / 20)
            drawArrow(painter, pen, angles[input], radius * reading.voltage / volts, u'U' + number, 0);
        pen.setDashPattern({3, 1.5});
        // A current's label stands aside, clear of a voltage that runs the same way.
        if (reading.current > amperes / 20 && std::abs(reading.power) > 0)
            drawArrow(painter, pen, angles[input] - reading.lag(), 0.72 * radius * reading.current / amperes,
                      u'I' + number, reading.lag() >= 0 ? -60 : 60);
    }
    painter.restore();
}

QList<QStringList> phasorTable(const InputReadings &readings)
{
    const auto heading = [](const QString &id) { return Vocabulary::standard().quantity(id)->heading(); };
    const auto number = [](double value, int decimals) { return QLocale().toString(value, 'f', decimals); };
    const auto inKilos = [](const QString &id) {
        Quantity quantity = *Vocabulary::standard().quantity(id);
        quantity.unit.prepend(u'k');
        return quantity.heading();
    };
    QList<QStringList> rows = {
        {QString(), "L1", "L2", "L3", QCoreApplication::translate("WiringResult", "Total")},
        {heading("voltage")},
        {heading("current")},
        {inKilos("power.active")},
        {inKilos("power.reactive")},
        {QCoreApplication::translate("WiringResult", "Current lag (°)")}};
    std::complex<double> total;
    for (const InputReading &reading : readings) {
        rows[1] << number(reading.voltage, 1);
        rows[2] << number(reading.current, 2);
        rows[3] << number(reading.power.real() / 1000, 2);
        rows[4] << number(reading.power.imag() / 1000, 2);
        rows[5] << (std::abs(reading.power) > 0 ? number(reading.lag(), 0) : QStringLiteral("—"));
        total += reading.power;
    }
    rows[3] << number(total.real() / 1000, 2);
    rows[4] << number(total.imag() / 1000, 2);
    for (QStringList &row : rows)
        row.resize(5);
    return rows;
}

} // namespace fasor
