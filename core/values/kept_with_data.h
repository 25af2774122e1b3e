// Keeps what takes long to work out from data, for as long as those data live.
#pragma once

#include "core/values/network_data.h"

#include <map>
#include <mutex>

namespace scatterflow {

/// Any thread may use it. What is kept must not own the data.
template <typename Kept, typename Key = bool>
class KeptWithData {
public:
    /// Calls `make` unless these data have a result for this key. Only that of the last key is kept.
    template <typename Make>
    [[nodiscard]] std::shared_ptr<const Kept> get(const std::shared_ptr<const NetworkData>& data, Make make,
                                                  const Key& key = {})
    {
        const std::scoped_lock lock(m_mutex);
        std::erase_if(m_kept, [](const auto& each) { return each.first.expired(); });
        std::pair<Key, std::shared_ptr<const Kept>>& kept = m_kept[data];
        if (!kept.second || kept.first != key)
            kept = {key, std::make_shared<const Kept>(make())};
        return kept.second;
    }

private:
    std::mutex m_mutex;
    std::map<std::weak_ptr<const NetworkData>, std::pair<Key, std::shared_ptr<const Kept>>, std::owner_less<>> m_kept;
};

} // namespace scatterflow
