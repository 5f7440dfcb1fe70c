use crate::algebra::Role;
use crate::app::study::Action;
use crate::web::components::controls::Select;
use crate::web::hooks::use_dispatch;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub chosen: Option<Role>,
}

#[component]
pub fn RoleFilter(Props { chosen }: &Props) -> Html {
    let onchange =
        use_dispatch().on(|at: usize| Action::ChooseRole(at.checked_sub(1).map(|at| Role::ALL[at])));
    let mut options = vec![(String::new(), "Any role".to_owned())];
    options.extend(Role::ALL.map(|role| (role.name().to_owned(), format!("Only {}", role.term()))));
    let place = Role::ALL.iter().position(|&role| Some(role) == *chosen);
    html!(
        <div class="role-filter">
            <Select label="Role" {options} chosen={place.map_or(0, |at| at + 1)} {onchange} />
        </div>
    )
}
