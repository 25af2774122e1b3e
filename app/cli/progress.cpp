// Shows on the terminal how far a long run has come.
#include "app/cli/command.h"
#include "app/cli/console.h"

#include <QElapsedTimer>

#include <memory>

namespace scatterflow::cli {
namespace {

class ProgressLine {
public:
    explicit ProgressLine(QString pattern) : m_pattern(std::move(pattern)) { m_timer.start(); }
    ~ProgressLine()
    {
        if (m_percent >= 0)
            put(stderr, '\r' + std::string(static_cast<std::size_t>(m_pattern.size()) + 1, ' ') + '\r');
    }
    Q_DISABLE_COPY_MOVE(ProgressLine)

    void show(double share)
    {
        const auto percent = static_cast<int>(share * 100);
        if (percent == m_percent || !m_timer.hasExpired(1000))
            return;
        m_percent = percent;
        put(stderr, '\r' + m_pattern.arg(percent).toStdString());
    }

private:
    QString m_pattern;
    QElapsedTimer m_timer;
    int m_percent = -1;
};

} // namespace

std::function<void(double)> progressOnTerminal(const QString& pattern)
{
    if (!isTerminal(stderr))
        return {};
    return [line = std::make_shared<ProgressLine>(pattern)](double share) { line->show(share); };
}

} // namespace scatterflow::cli
