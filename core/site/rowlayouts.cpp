#include "core/site/rowlayouts.h"

namespace fasor {

RowLayouts::RowLayouts(QStringList groups)
    : m_groups(std::move(groups))
{
}

const QList<RowLayout> &RowLayouts::of(const Snapshot &snapshot)
{
    constexpr qsizetype mostShapes = 256;
    for (const Shape &shape : std::as_const(m_shapes)) {
        if (std::ranges::equal(shape.points, snapshot.samples, {}, {}, &Sample::point))
            return shape.rows;
    }
    if (m_shapes.size() == mostShapes)
        m_shapes.removeFirst();
    return m_shapes.emplace_back(shapeOf(snapshot)).rows;
}

RowLayouts::Shape RowLayouts::shapeOf(const Snapshot &snapshot) const
{
    Shape shape;
    for (const Sample &sample : snapshot.samples)
        shape.points.append(sample.point);
    for (const QString &group : m_groups) {
        QList<qsizetype> places;
        QStringList ids;
        for (qsizetype place = 0; place < shape.points.size(); ++place) {
            if (const Point *point = shape.points.at(place);
                point->group == group && !point->codec.isText()) {
                places.append(place);
                ids.append(point->id());
            }
        }
        shape.rows.append({places, ids.join(u' ')});
    }
    return shape;
}

} // namespace fasor
