#pragma once

#include "core/catalog/catalog.h"
#include "core/meter/meter.h"
#include "core/modbus/pdu.h"
#include "core/simulator/listener.h"
#include "tests/support/scriptedmeter.h"
#include "tests/support/testing.h"

#include <bit>

namespace fasor::testing {

/// A KS-3000 made from its manual's register numbers: 220 V and 60 Hz, and a counter that a test moves.
class ScriptedKron : public ScriptedMeter {
public:
    explicit ScriptedKron(const QString &listen = "tcp://127.0.0.1:0")
        : ScriptedMeter(listen)
    {
        identity = bytes("F2 FF 32 00");
        setInputs(0, QByteArray(2LL * 4000, 0));
        setHoldings(0, QByteArray(2LL * 3700, 0));
        setSerial(21000);
        setFloatOrder(false);
    }

    void setSerial(quint32 serial)
    {
        setInputs(0, pdu::word(int(serial >> 16)) + pdu::word(int(serial & 0xFFFF)));
    }

    /// As another master would, through 42901.
    void setFloatOrder(bool isAbcd)
    {
        m_isAbcd = isAbcd;
        setHoldings(2900, bytes(isAbcd ? "0123" : "3210"));
        for (const int number : {30003, 30005, 30007, 30009, 30011, 30013, 30015})
            setFloat(number, 220.1F);
        setFloat(30027, 60);
        setEnergy(m_energy);
    }

    void setEnergy(float kwh) { setFloat(30201, m_energy = kwh); }

    /// Answers with this exception, and returns true as `intercept` must.
    bool refuse(const QByteArray &request, Peer *peer, char code) const
    {
        peer->write(framed(QByteArray(1, char(request[0] | 0x80)) + code, unit));
        return true;
    }

    /// Whether the request reads this register, as the manual numbers it.
    static bool reads(const QByteArray &request, int number)
    {
        const auto span = pdu::spanRead(pdu::requestFrom(request));
        return span
               && span->contains({number > 40000 ? Table::Holding : Table::Input, number % 10000 - 1, 1});
    }

private:
    void setFloat(int number, float value)
    {
        const auto bits = std::bit_cast<quint32>(value);
        QByteArray wire = pdu::word(int(bits >> 16)) + pdu::word(int(bits & 0xFFFF));
        if (!m_isAbcd)
            std::ranges::reverse(wire);
        setInputs(number - 30001, wire);
    }

    bool m_isAbcd = false;
    float m_energy = 1000;
};

} // namespace fasor::testing
