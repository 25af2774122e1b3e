// The comments with which field simulators follow each point, to give the ports' true reference impedances.
#pragma once

#include "core/io/touchstone_body.h"

namespace scatterflow::touchstone {

class PortImpedances {
public:
    explicit PortImpedances(std::size_t ports) : m_ports(ports) {}

    /// Takes any comment that stands after `points` whole points. Throws InputError.
    void read(std::string_view comment, std::size_t line, std::size_t points);
    /// Ends a comment that may have gone on over several lines.
    void close();
    [[nodiscard]] bool isEmpty() const { return m_impedances.empty(); }
    /// Another comment, anywhere in the `file`, may name the wave definition.
    void applyTo(Body& body, const LineScanner& file) const;

private:
    std::size_t m_ports;
    std::size_t m_line = 0; ///< Of the comment that is being read
    std::size_t m_lastLine = 0;
    std::vector<double> m_numbers;
    std::vector<Complex> m_impedances;
};

} // namespace scatterflow::touchstone
