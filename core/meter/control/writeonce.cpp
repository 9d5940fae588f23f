#include "core/meter/control/writeonce.h"

namespace fasor {

QCoro::Task<Delivery> writeOnce(Meter *meter, Request request)
{
    Delivery delivery;
    request.onSent = [&delivery] { delivery.wasSent = true; };
    request.isForOneDevice = true;
    const Answer answer = co_await meter->send(request);
    if (!answer)
        delivery.fault = answer.error();
    co_return delivery;
}

QCoro::Task<Delivery> broadcastOnce(Bus *bus, Request request)
{
    Delivery delivery;
    request.unit = pdu::broadcastUnit;
    request.onSent = [&delivery] { delivery.wasSent = true; };
    const Answer answer = co_await bus->send(request);
    if (!answer)
        delivery.fault = answer.error();
    co_return delivery;
}

} // namespace fasor
