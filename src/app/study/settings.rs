//! A tab's own state as it is stored: words such as `depth=2 picks=0,4` after the tab's name.

#[derive(Default)]
pub struct Settings(Vec<(String, String)>);

impl Settings {
    pub fn read(text: &str) -> Self {
        let pairs = text.split(' ').filter_map(|word| word.split_once('='));
        Self(pairs.map(|(key, value)| (key.to_owned(), value.to_owned())).collect())
    }

    /// Each word has a space before it.
    pub fn write(&self) -> String {
        self.0.iter().map(|(key, value)| format!(" {key}={value}")).collect()
    }

    pub fn word(&self, key: &str) -> Option<&str> {
        self.0.iter().find(|setting| setting.0 == key).map(|setting| setting.1.as_str())
    }

    /// None, if the setting is missing or holds anything else.
    pub fn numbers<T: std::str::FromStr>(&self, key: &str) -> Vec<T> {
        let parsed =
            self.word(key).and_then(|list| list.split(',').map(|number| number.parse().ok()).collect());
        parsed.unwrap_or_default()
    }

    pub fn number<T: std::str::FromStr>(&self, key: &str) -> Option<T> {
        self.word(key)?.parse().ok()
    }

    pub fn is_on(&self, key: &str) -> bool {
        self.number::<u64>(key).is_some_and(|number| number > 0)
    }

    /// An empty list is left out.
    pub fn put(&mut self, key: &str, values: impl IntoIterator<Item = impl ToString>) {
        let values: Vec<String> = values.into_iter().map(|value| value.to_string()).collect();
        if !values.is_empty() {
            self.0.push((key.to_owned(), values.join(",")));
        }
    }

    pub fn put_if(&mut self, key: &str, is_on: bool) {
        self.put(key, is_on.then_some(1));
    }
}
