//! The spellings that FET's versions have given to one tag, and the tags that are understood.

/// The one spelling that the reader asks for.
pub(super) fn usual(tag: &str) -> &str {
    match tag {
        "Teacher_Name" => "Teacher",
        "Students_Name" => "Students",
        "Subject_Name" => "Subject",
        "Activity_Tag_Name" | "Subject_Tag" | "Subject_Tag_Name" => "Activity_Tag",
        "Subject_Tags_List" => "Activity_Tags_List",
        "Preferred_Room" | "Room_Name" => "Room",
        "Preferred_Day" | "Preferred_Starting_Day" | "Selected_Day" => "Day",
        "Preferred_Hour" | "Preferred_Starting_Hour" | "Selected_Hour" => "Hour",
        "Not_Available_Time"
        | "Selected_Time_Slot"
        | "Break_Time"
        | "Preferred_Time"
        | "Preferred_Time_Slot"
        | "Preferred_Starting_Time" => "Time",
        "Number_Of_Students" => "Number_of_Students",
        "Adjacent_If_Broken" => "Consecutive_If_Same_Day",
        "Maximum_Hours" => "Maximum_Hours_Daily",
        "MaxGaps" => "Max_Gaps",
        "ConstraintMinNDaysBetweenActivities" => "ConstraintMinDaysBetweenActivities",
        "Constraint2ActivitiesConsecutive" => "ConstraintTwoActivitiesConsecutive",
        "Constraint2ActivitiesGrouped" => "ConstraintTwoActivitiesGrouped",
        "Constraint2ActivitiesOrdered" => "ConstraintTwoActivitiesOrdered",
        "Constraint3ActivitiesGrouped" => "ConstraintThreeActivitiesGrouped",
        "ConstraintActivityPreferredTime" => "ConstraintActivityPreferredStartingTime",
        "ConstraintActivityPreferredTimes" => "ConstraintActivityPreferredStartingTimes",
        "ConstraintActivitiesPreferredTimes" => "ConstraintActivitiesPreferredStartingTimes",
        "ConstraintTeacherNotAvailable" => "ConstraintTeacherNotAvailableTimes",
        "ConstraintStudentsSetNotAvailable" => "ConstraintStudentsSetNotAvailableTimes",
        "ConstraintRoomNotAvailable" => "ConstraintRoomNotAvailableTimes",
        "ConstraintBreak" => "ConstraintBreakTimes",
        "ConstraintSubjectSubjectTagPreferredRoom" => "ConstraintSubjectActivityTagPreferredRoom",
        "ConstraintSubjectSubjectTagPreferredRooms" => "ConstraintSubjectActivityTagPreferredRooms",
        _ => tag,
    }
}

/// A constraint with any other tag may mean more than is read of it, so it is left out.
pub(super) fn is_known_in_constraint(tag: &str) -> bool {
    matches!(
        tag,
        "Weight_Percentage"
            | "Weight"
            | "Compulsory"
            | "Active"
            | "Comments"
            | "Permanently_Locked"
            | "Activity_Id"
            | "First_Activity_Id"
            | "Second_Activity_Id"
            | "Third_Activity_Id"
            | "Teacher"
            | "Students"
            | "Subject"
            | "Activity_Tag"
            | "Duration"
            | "Component_Number"
            | "Room"
            | "Real_Room"
            | "Time"
            | "Day"
            | "Hour"
            | "Start_Hour"
            | "End_Hour"
            | "Interval_Start_Hour"
            | "Interval_End_Hour"
            | "MinDays"
            | "MaxDays"
            | "MinGaps"
            | "Consecutive_If_Same_Day"
            | "Allow_Empty_Days"
            | "Max_Days_Per_Week"
            | "Minimum_Days_Per_Week"
            | "Max_Gaps"
            | "Max_Beginnings_At_Second_Hour"
            | "Maximum_Hours_Daily"
            | "Minimum_Hours_Daily"
            | "Maximum_Hours_Continuously"
            | "Max_Span"
            | "Allow_One_Day_Exception_of_Plus_One"
            | "Minimum_Resting_Hours"
            | "Circular"
            | "Max_Building_Changes_Per_Day"
            | "Max_Building_Changes_Per_Week"
            | "Min_Gaps_Between_Building_Changes"
            | "Max_Number_of_Different_Rooms"
            | "Max_Number_of_Occupied_Time_Slots"
            | "Max_Number_of_Simultaneous_Activities"
            | "First_Activity_Tag"
            | "Second_Activity_Tag"
    ) || tag.starts_with("Number_of_")
}

pub(super) fn is_known_in_activity(tag: &str) -> bool {
    matches!(
        tag,
        "Id" | "Activity_Group_Id"
            | "Active"
            | "Comments"
            | "Teacher"
            | "Students"
            | "Subject"
            | "Activity_Tag"
            | "Duration"
            | "Total_Duration"
            | "Number_of_Students"
    )
}

pub(super) fn is_known_at_top(tag: &str) -> bool {
    matches!(
        tag,
        "Mode"
            | "Institution_Name"
            | "Comments"
            | "Days_List"
            | "Hours_List"
            | "Subjects_List"
            | "Activity_Tags_List"
            | "Teachers_List"
            | "Students_List"
            | "Activities_List"
            | "Buildings_List"
            | "Rooms_List"
            | "Time_Constraints_List"
            | "Space_Constraints_List"
            | "Timetable_Generation_Options_List"
    )
}
