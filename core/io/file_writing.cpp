// Writes a file without harm to what its name stands for: a link, a device, a descriptor or another user's file.
#include "core/input_error.h"
#include "core/io/files.h"
#include "core/tr.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSaveFile>

#include <cerrno>
#include <filesystem>

#ifdef Q_OS_UNIX
#include <unistd.h>
#endif

namespace scatterflow {
namespace {

namespace fs = std::filesystem;

#ifdef Q_OS_UNIX
constexpr bool isUnix = true;
#else
constexpr bool isUnix = false;
#endif

/// Whether the links in this folder stand for a process's open files, as /dev/stdout does by way of one.
bool holdsDescriptors(const fs::path& folder)
{
    static const QRegularExpression pattern(R"(^/(dev|proc/\d+(/task/\d+)?)/fd$)");
    return QFileInfo(folder).filePath().contains(pattern);
}

bool namesWindowsDevice(const QString& path)
{
    return !isUnix && QStringList{"NUL", "CON"}.contains(path, Qt::CaseInsensitive);
}

bool belongsToAnotherUser([[maybe_unused]] const QFileInfo& file)
{
#ifdef Q_OS_UNIX
    return file.ownerId() != geteuid();
#else
    return false;
#endif
}

class FileWriter {
public:
    FileWriter(const QString& path, const std::function<void(const Sink&)>& write) : m_path(path), m_write(write) {}

    void run() const
    {
        // On Windows, GCC's library knows neither links nor network shares, and Qt knows both.
        const fs::path target = isUnix ? followLinks() : QFileInfo(m_path).filesystemAbsoluteFilePath();
        const QFileInfo file(target);
        if (holdsDescriptors(target.parent_path()))
            writeToDescriptor(target);
        else if (namesWindowsDevice(m_path))
            writeToDevice("//./" + m_path.toStdString(),
                          QIODevice::WriteOnly); // Qt would look for a file of that name.
        else if (file.exists() && !file.isFile() && !file.isDir())
            writeToDevice(target, QIODevice::WriteOnly);
        else if (file.isFile() && mustStayTheSameFile(target))
            overwrite(target);
        else
            replace(target);
    }

private:
    [[noreturn]] void refuse(const QString& cause) const
    {
        throw InputError(Tr::tr("%1: cannot be written: %2").arg(m_path, cause));
    }

    void require(bool succeeded, const QFileDevice& file) const
    {
        // After a failed flush Qt knows no cause, but the system does.
        if (!succeeded)
            refuse(isUnix && errno != 0 && file.isOpen() ? qt_error_string(errno) : file.errorString());
    }

    /// Qt would resolve a link's ".." by its spelling, which is wrong within a linked folder.
    [[nodiscard]] fs::path followLinks() const
    {
        constexpr int mostLinks = 40;
        std::error_code error;
        fs::path path = fs::absolute(QFileInfo(m_path).filesystemFilePath(), error);
        for (int links = 0; links <= mostLinks && !error; ++links) {
            const fs::path folder = fs::canonical(path.parent_path(), error);
            path = folder / path.filename();
            if (error)
                break;
            if (holdsDescriptors(folder) || !fs::is_symlink(path, error))
                return path;
            path = folder / fs::read_symlink(path, error);
        }
        refuse(error ? QString::fromStdString(error.message()) : qt_error_string(ELOOP));
    }

    /// A new file in its place would lose the other names or the owner, or cannot be made at all.
    [[nodiscard]] static bool mustStayTheSameFile(const fs::path& target)
    {
        std::error_code error;
        const bool hasOtherNames = fs::hard_link_count(target, error) > 1 && !error;
        // Windows marks folders such as Documents as read-only, and lets anyone make files there.
        const bool isFolderClosed = isUnix && !QFileInfo(target.parent_path()).isWritable();
        return hasOtherNames || belongsToAnotherUser(QFileInfo(target)) || isFolderClosed;
    }

    void put(QFileDevice& file, std::string_view piece) const
    {
        require(file.write(piece.data(), std::ssize(piece)) == std::ssize(piece), file);
    }

    void fill(QFileDevice& file) const
    {
        m_write([&](std::string_view piece) { put(file, piece); });
        require(file.flush(), file);
    }

    /// Opening it anew would lose the place that it shares with whatever else writes there.
    void writeToDescriptor(const fs::path& target) const
    {
        std::error_code error;
        bool isNumber = false;
        const int descriptor = QFileInfo(target).fileName().toInt(&isNumber);
        if (!isNumber || target.parent_path() != fs::canonical("/dev/fd", error)) {
            writeToDevice(target, QIODevice::Append);
            return;
        }
        QFile file;
        require(file.open(descriptor, QIODevice::WriteOnly), file);
        fill(file);
    }

    void writeToDevice(const fs::path& target, QIODevice::OpenMode mode) const
    {
        QFile file(target);
        require(file.open(mode), file);
        fill(file);
    }

    /// Nothing is touched until all of the content is known, and the file has grown to hold it.
    void overwrite(const fs::path& target) const
    {
        QFile file(target);
        require(file.open(QIODevice::ReadWrite | QIODevice::Unbuffered), file);
        std::string content;
        m_write([&](std::string_view piece) { content += piece; });
        const qint64 oldSize = file.size();
        const std::size_t kept = std::min(content.size(), static_cast<std::size_t>(oldSize));
        try {
            require(file.seek(oldSize), file);
            put(file, std::string_view(content).substr(kept));
        } catch (const InputError&) {
            file.resize(oldSize);
            throw;
        }
        require(file.seek(0), file);
        put(file, std::string_view(content).substr(0, kept));
        require(file.resize(std::ssize(content)), file);
    }

    void replace(const fs::path& target) const
    {
        QSaveFile file(QFileInfo(target).filePath());
        require(file.open(QIODevice::WriteOnly), file);
        // Qt 6.4's commit() does not notice when the last buffered bytes fail to be written, but fill() does.
        fill(file);
        require(file.commit(), file);
    }

    const QString& m_path;
    const std::function<void(const Sink&)>& m_write;
};

} // namespace

void writeFile(const QString& path, const std::function<void(const Sink&)>& write)
{
    FileWriter(path, write).run();
}

void writeFile(const QString& path, const QByteArray& content)
{
    writeFile(path, [&](const Sink& sink) { sink({content.data(), static_cast<std::size_t>(content.size())}); });
}

bool isSameFile(const QString& path, const QString& other)
{
    std::error_code error;
    return QFileInfo(path).isFile() &&
           fs::equivalent(QFileInfo(path).filesystemFilePath(), QFileInfo(other).filesystemFilePath(), error);
}

} // namespace scatterflow
