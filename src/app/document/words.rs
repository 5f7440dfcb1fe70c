//! A view's tabs as they are stored: the open one's name, and then words such as `depth=2 picks=0,4`.

pub struct Words {
    name: String,
    pairs: Vec<(String, String)>,
}

impl Words {
    pub fn named(name: &str) -> Self {
        Self { name: name.to_owned(), pairs: Vec::new() }
    }

    pub fn read(text: &str) -> Self {
        let (name, rest) = text.split_once(' ').unwrap_or((text, ""));
        let pairs = rest.split(' ').filter_map(|word| word.split_once('='));
        Self {
            pairs: pairs.map(|(key, value)| (key.to_owned(), value.to_owned())).collect(),
            ..Self::named(name)
        }
    }

    pub fn write(&self) -> String {
        let pairs: String = self.pairs.iter().map(|(key, value)| format!(" {key}={value}")).collect();
        format!("{}{pairs}", self.name)
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn word(&self, key: &str) -> Option<&str> {
        self.pairs.iter().find(|setting| setting.0 == key).map(|setting| setting.1.as_str())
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
            self.pairs.push((key.to_owned(), values.join(",")));
        }
    }

    pub fn put_if(&mut self, key: &str, is_on: bool) {
        self.put(key, is_on.then_some(1));
    }
}
